package org.helifit.study.card;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.helifit.error.InputException;
import org.helifit.error.Suggestions;

/**
 * A whole card: its own fit, and its studies with their scans spelt out.
 *
 * @param studies the card's own fit first, then in the order of the card
 * @param text the card with its defaults filled in; running it gives the same campaign
 * @param notes on what the card asks in vain, and on the defaults that a stored run keeps
 * @param written the card and its overrides, as the user gave them
 * @param defaults what those were read over
 */
public record CampaignCard(
    List<StudyPlan> studies,
    String text,
    List<String> notes,
    List<Config> written,
    FormerDefaults defaults) {

  /** A fit's settings and headline numbers stay in memory until its campaign ends. */
  public static final int MOST_FITS = 5000;

  private static final String ONLY_WITH = "only-with";
  private static final String SCAN = "scan";
  private static final String LEAVE_OUT = "leave-out";

  /** The defaults under these KEY=VALUE overrides. */
  public static CampaignCard defaults(List<String> overrides) {
    return of(ConfigFactory.empty(), overrides);
  }

  public static CampaignCard read(Path file, List<String> overrides) {
    return of(new CardParser().file(file), overrides);
  }

  /** A card from text, whose paths are relative to the working directory. */
  public static CampaignCard parse(String text, List<String> overrides) {
    return of(new CardParser().text(text, "card"), overrides);
  }

  public StudyPlan base() {
    return studies.get(0);
  }

  /** This card as a stored run understands it, with a note on each default that matters to it. */
  public CampaignCard over(FormerDefaults former) {
    if (former.equals(defaults)) {
      return this;
    }
    CampaignCard begun = of(written, former);
    Set<String> kept = new LinkedHashSet<>();
    for (StudyPlan study : begun.studies) {
      studies.stream()
          .filter(today -> today.name().equals(study.name()))
          .forEach(
              today ->
                  kept.addAll(
                      KeyRoles.effectiveChanges(study.card().settings(), today.card().settings())));
    }
    List<String> all = new ArrayList<>(begun.notes);
    if (!kept.isEmpty()) {
      all.add(
          "this run began under earlier defaults, and keeps them where the card says auto or nothing: "
              + String.join(", ", kept)
              + ". A new --out gets today's");
    }
    return new CampaignCard(begun.studies, begun.text, all, written, former);
  }

  /** Refuses a campaign that has come to more than {@link #MOST_FITS}. */
  public static void requireRoomFor(int fits) {
    if (fits > MOST_FITS) {
      throw new InputException(
          "studies: a campaign may have "
              + MOST_FITS
              + " fits, counting the card's own and each member of a scan or leave-out study, and this one has "
              + fits
              + " or more; split it into several runs");
    }
  }

  private static CampaignCard of(Config card, List<String> overrides) {
    List<Config> written = new ArrayList<>(List.of(card));
    overrides.forEach(override -> written.add(new CardParser().assignment(override)));
    return of(List.copyOf(written), FormerDefaults.TODAY);
  }

  private static CampaignCard of(List<Config> written, FormerDefaults defaults) {
    Layers layers = Layers.of(defaults);
    for (Config layer : written) {
      layers = layers.with(layer);
    }
    StudyPlan base = new StudyPlan(StudyPlan.BASE, StudyPlan.BASE, "", List.of(), layers);
    List<StudyPlan> studies = new ArrayList<>(List.of(base));
    StringBuilder text = new StringBuilder(base.text()).append("studies {\n");
    CardBlock block =
        new CardBlock(layers.resolved().root(), "", new HashMap<>()).section("studies");
    Layers ground = layers.withoutStudies();
    // A study that only removes something is still a study. HOCON keeps no order, but line numbers.
    List<String> names =
        layers.resolved().getObject("studies").entrySet().stream()
            .filter(study -> study.getValue().valueType() != ConfigValueType.NULL)
            .map(Map.Entry::getKey)
            .sorted()
            .sorted(Comparator.comparingInt(name -> block.value(name).origin().lineNumber()))
            .toList();
    requireRoomFor(1 + names.size());
    List<String> notes = new ArrayList<>();
    for (String name : names) {
      if (name.isBlank() || name.equalsIgnoreCase(StudyPlan.BASE)) {
        throw block.error(
            "cannot name a study: base stands for the card's own fit, and a name cannot be blank",
            name);
      }
      String lacking = lacking(block.section(name), base);
      if (!lacking.isEmpty()) {
        notes.add("the study '" + name + "' is skipped, since " + lacking + " is not set");
        continue;
      }
      text.append("  " + Settings.spell(name) + " {\n");
      studies.addAll(inStudy(name, () -> study(name, block, base, ground, text)));
      text.append("  }\n");
      requireRoomFor(studies.size());
      for (String key : removedInVain(block.value(name), ground.merged())) {
        notes.add("the study '" + name + "' removes " + key + ", which the card does not have");
      }
    }
    notes.addAll(
        IgnoredKeys.notes(
            studies,
            defaults == FormerDefaults.TODAY
                ? Defaults.CARD
                : CardReader.read(Layers.of(defaults).resolved())));
    return new CampaignCard(
        List.copyOf(studies), text.append("}\n").toString(), notes, written, defaults);
  }

  /** The constraints and beams that a study sets to null, although there are none of that name. */
  private static List<String> removedInVain(ConfigValue study, Config card) {
    List<String> keys = new ArrayList<>();
    Config own = ((ConfigObject) study).toConfig();
    for (String block : List.of("fit.constraints", "collider.beams")) {
      if (own.hasPath(block) && own.getValue(block) instanceof ConfigObject entries) {
        entries.forEach(
            (name, value) -> {
              String key = block + "." + Settings.spell(name);
              if (value.valueType() == ConfigValueType.NULL && !card.hasPath(key)) {
                keys.add(key);
              }
            });
      }
    }
    return keys;
  }

  /** The key that a study says it needs, if the card leaves that at its default. */
  private static String lacking(CardBlock study, StudyPlan base) {
    if (!study.has(ONLY_WITH)) {
      return "";
    }
    Settings defaults = Defaults.CARD.settings();
    String key = study.text(ONLY_WITH);
    if (!defaults.values().containsKey(key)) {
      throw study.error(
          "must name a key of the card" + Suggestions.nearest(key, defaults.values().keySet()),
          ONLY_WITH);
    }
    return base.card().settings().get(key).equals(defaults.get(key)) ? key : "";
  }

  /** Runs a step for a study, and names the study in its errors. */
  public static <T> T inStudy(String name, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw name.equals(StudyPlan.BASE)
          ? e
          : new InputException(e.getMessage() + " (in study '" + name + "')", e);
    }
  }

  private static List<StudyPlan> study(
      String name, CardBlock block, StudyPlan base, Layers ground, StringBuilder text) {
    List<String> allowed = new ArrayList<>(DefaultCard.CONFIG.root().keySet());
    allowed.removeAll(List.of("studies", "engine"));
    allowed.addAll(List.of(SCAN, LEAVE_OUT, ONLY_WITH));
    CardBlock study = block.section(name, allowed.toArray(String[]::new));
    Config overrides =
        ((ConfigObject) block.value(name))
            .withoutKey(SCAN)
            .withoutKey(LEAVE_OUT)
            .withoutKey(ONLY_WITH)
            .toConfig();
    Layers layers = ground.with(overrides);
    List<StudyPlan.LeaveOut> leaveOut =
        study.has(LEAVE_OUT)
            ? study.choices(LEAVE_OUT, List.of(StudyPlan.LeaveOut.values()), CardBlock::label)
            : List.of();
    StudyPlan plan = new StudyPlan(name, name, "", leaveOut, layers);
    text.append(plan.card().settings().changesFrom(base.card().settings()).render("    "));
    if (!leaveOut.isEmpty()) {
      text.append(
          "    leave-out = "
              + Settings.list(leaveOut.stream().map(CardBlock::label).toList())
              + "\n");
    }
    return study.has(SCAN)
        ? scan(plan, study.section(SCAN, "key", "values"), layers, text)
        : List.of(plan);
  }

  private static List<StudyPlan> scan(
      StudyPlan parent, CardBlock scan, Layers layers, StringBuilder text) {
    String key = scan.text("key");
    if (key.startsWith("studies")
        || key.startsWith("engine")
        || scan.elements("values").isEmpty()) {
      throw scan.error(
          "and its values must name a setting of a fit and give it at least one value", "key");
    }
    requireRoomFor(1 + scan.elements("values").size());
    List<StudyPlan> members = new ArrayList<>();
    List<String> values = new ArrayList<>();
    List<String> labels = labels(scan.elements("values"));
    for (ConfigValue value : scan.elements("values")) {
      Layers scanned =
          layers.with(
              CardParser.guarded(
                  Origins.place(scan.value("key")) + "scan.key", () -> value.atPath(key)));
      StudyPlan member =
          new StudyPlan(
              parent.name() + "-" + labels.get(members.size()),
              parent.name(),
              "",
              parent.leaveOut(),
              scanned);
      members.add(member);
      values.add(member.card().settings().values().getOrDefault(key, CardBlock.spell(value)));
    }
    text.append(
        "    scan { key = " + Settings.spell(key) + ", values = " + Settings.list(values) + " }\n");
    return members;
  }

  /**
   * Numbers, words and pairs name their members, [-5, 5] as pm5; anything longer is counted from 1.
   */
  private static List<String> labels(List<ConfigValue> values) {
    List<String> labels = values.stream().map(CampaignCard::label).toList();
    boolean plain =
        labels.stream().allMatch(label -> label.matches("[A-Za-z0-9._+-]{1,40}"))
            && labels.stream().distinct().count() == labels.size();
    return plain
        ? labels
        : IntStream.rangeClosed(1, values.size()).mapToObj(Integer::toString).toList();
  }

  private static String label(ConfigValue value) {
    if (value instanceof ConfigList list
        && list.unwrapped().stream().allMatch(Number.class::isInstance)) {
      String joined = String.join("_to_", list.stream().map(CampaignCard::label).toList());
      return joined.replaceFirst("^-(.+)_to_\\1$", "pm$1");
    }
    if (value.unwrapped() instanceof Number number) {
      return Settings.spell(number.doubleValue());
    }
    return value instanceof ConfigObject || value instanceof ConfigList
        ? ""
        : String.valueOf(value.unwrapped());
  }
}
