package org.helifit.study.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.error.Suggestions;
import org.helifit.study.card.RunCard;

/**
 * Checks what the studies of a campaign take from each other, and gives them the theories for it.
 */
final class Dependencies {
  private final Map<String, StudyInputs> studies = new LinkedHashMap<>();

  /**
   * @throws InputException if a study names one that does not exist, cannot serve it, or waits for
   *     it
   */
  Dependencies(List<StudyInputs> all) {
    all.forEach(study -> studies.put(study.name(), study));
    for (StudyInputs study : all) {
      requireSuitable(study);
    }
    Set<String> cleared = new HashSet<>();
    all.forEach(study -> requireNoCircle(List.of(study.name()), cleared));
  }

  private StudyInputs named(String name, String where) {
    StudyInputs study = studies.get(name);
    if (study == null) {
      throw new InputException(
          "%s: there is no fit '%s'%s"
              .formatted(where, name, Suggestions.nearest(name, studies.keySet())));
    }
    return study;
  }

  private void requireSuitable(StudyInputs study) {
    RunCard.PseudodataBlock pseudodata = study.card().pseudodata();
    if (pseudodata != null) {
      String where = "pseudodata.from of '" + study.name() + "'";
      boolean signed = named(pseudodata.from(), where).card().model().hasAsymptoticSign();
      if (pseudodata.replicas() != RunCard.Scenario.ALL && !signed) {
        throw new InputException(
            "%s: '%s' is a DGLAP fit, whose replicas have no asymptotic sign; set pseudodata.replicas = all"
                .formatted(where, pseudodata.from()));
      }
    }
    String truth = study.truthSource();
    if (truth != null) {
      String where = "closure.truth of '" + study.name() + "'";
      if (!named(truth, where).card().model().reachesAllX()
          || !study.card().model().reachesAllX()) {
        throw new InputException(
            "%s: the test ranks moments up to x = 1, so both this fit and '%s' need model = dglap or joint"
                .formatted(where, truth));
      }
    }
  }

  private void requireNoCircle(List<String> chain, Set<String> cleared) {
    String last = chain.get(chain.size() - 1);
    StudyInputs study = named(last, "");
    for (String source : cleared.contains(last) ? List.<String>of() : study.sources()) {
      List<String> longer = Stream.concat(chain.stream(), Stream.of(source)).toList();
      if (chain.contains(source)) {
        throw new InputException(
            "%s of '%s': the fits wait for each other in a circle, %s"
                .formatted(
                    source.equals(study.pseudodataSource()) ? "pseudodata.from" : "closure.truth",
                    last,
                    String.join(" -> ", longer)));
      }
      requireNoCircle(longer, cleared);
    }
    cleared.add(last);
  }

  /** The study with the theories that it borrows. */
  StudyInputs supplied(StudyInputs study, InputLoader loader) {
    Predictor generator = null;
    String from = study.pseudodataSource();
    if (from != null && !named(from, "").card().model().hasParametersOf(study.card().model())) {
      generator = loader.generator(study, named(from, "").card());
    }
    Predictor truths = null;
    List<String> warnings = new ArrayList<>();
    String truth = study.truthSource();
    if (truth != null) {
      StudyInputs source = named(truth, "");
      truths = loader.truthTheory(study, source.card());
      if (source.count(Series.REPLICAS)
          < Math.min(StudyInputs.MOST_TRUTHS, study.count(Series.CLOSURE))) {
        warnings.add(
            "'%s' has fewer replicas than closure.fits, so truths are used again and the test is less sure than it says"
                .formatted(truth));
      }
    }
    return study.with(new StudyInputs.Borrowed(generator, truths), warnings);
  }
}
