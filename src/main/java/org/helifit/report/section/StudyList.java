package org.helifit.report.section;

import java.math.BigDecimal;
import java.math.MathContext;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.helifit.report.page.Section;
import org.helifit.report.page.Table;
import org.helifit.report.page.Text;
import org.helifit.store.Layout;
import org.helifit.study.card.Settings;
import org.helifit.study.card.StudyPlan;
import org.helifit.study.result.StudyResult;
import org.jspecify.annotations.Nullable;

/** Every named study, with what it changes and a link to its page. */
final class StudyList {
  private static final int LONGEST_CHANGES = 140;

  private static final Pattern LONG_NUMBER =
      Pattern.compile("(?<![\\w./-])\\d+\\.\\d{6,}(e-?\\d+)?(?![\\w./])");

  private StudyList() {}

  static Section of(Scope scope) {
    Section section = Section.of("studies", "Studies");
    List<StudyResult> named = new ArrayList<>(scope.studies());
    named.removeIf(study -> study.name().equals(StudyPlan.BASE));
    if (named.isEmpty()) {
      return section;
    }
    StudyResult base = scope.base();
    Table table =
        Table.of(
            Text.of("The studies of this campaign; each name leads to the study's own report."),
            2,
            "study",
            "changes",
            Overlay.header(scope.leading()));
    for (StudyResult study : scope.studies()) {
      String changes = String.join("; ", changes(study, base));
      table.row(
          link(study),
          Text.clipped(changes, LONGEST_CHANGES),
          Overlay.cells(study, scope.leading()));
    }
    section.add(table);
    if (base != null) {
      Overlay overlay = Overlay.of(base, named);
      section.figure(
          "studies",
          "All studies at a glance",
          overlay.numbersCaption("in each study, at its own settings"),
          4,
          overlay.numbers());
    }
    return section;
  }

  /** In the syntax of a card, with the keys of one block together. */
  static List<String> changes(StudyResult study, @Nullable StudyResult base) {
    Map<String, Map<String, String>> blocks = new LinkedHashMap<>();
    if (base != null) {
      new Settings(study.setup().settings())
          .changesFrom(new Settings(base.setup().settings()))
          .values()
          .forEach(
              (key, value) -> {
                if (!study.hasSign() && key.startsWith("fit.prior.")) {
                  return;
                }
                int dot = key.lastIndexOf('.');
                blocks
                    .computeIfAbsent(
                        key.substring(0, Math.max(0, dot)), block -> new LinkedHashMap<>())
                    .put(key.substring(dot + 1), readable(value));
              });
    }
    List<String> changes = new ArrayList<>();
    blocks.forEach((block, values) -> changes.add(spell(block, values)));
    return changes;
  }

  /** Numbers to four digits; the study's own page has them whole. */
  private static String readable(String value) {
    return LONG_NUMBER
        .matcher(Settings.shown(value))
        .replaceAll(
            number ->
                Settings.spell(new BigDecimal(number.group(), new MathContext(4)).doubleValue()));
  }

  private static String spell(String block, Map<String, String> values) {
    if (values.keySet().equals(Set.of("a", "b", "c")) && Set.copyOf(values.values()).size() == 1) {
      return block + " = " + values.get("a");
    }
    List<String> pairs = new ArrayList<>();
    values.forEach((key, value) -> pairs.add(key + " = " + value));
    return block
        + (pairs.size() == 1
            ? (block.isEmpty() ? "" : ".") + pairs.get(0)
            : " { " + String.join(", ", pairs) + " }");
  }

  /** The study's name, as a link from the top of the run directory to its report. */
  static Text link(StudyResult study) {
    Text name = Text.clipped(study.name(), 80);
    return study.name().equals(StudyPlan.BASE)
        ? name
        : name.linked(address(study.name(), Layout.REPORT));
  }

  static String address(String study, String file) {
    List<String> parts = new ArrayList<>();
    for (Path part : new Layout(Path.of("")).folder(study).resolve(file)) {
      parts.add(URLEncoder.encode(part.toString(), StandardCharsets.UTF_8).replace("+", "%20"));
    }
    return String.join("/", parts);
  }
}
