package org.helifit.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.helifit.Outside;
import org.helifit.app.Runs;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;
import org.helifit.format.lhapdf.LhapdfSet;
import org.helifit.model.Quantity;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.Headline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetRoleTest {
  private static final String TOYS = "src/test/resources/cases/lhapdf/";

  private static StudyInputs load(String key, String set, String... further) {
    return Runs.campaign(key + " = \"" + TOYS + set + "\"", further).base();
  }

  private static Estimate largeX(String set, Headline moment) {
    return Objects.requireNonNull(
        Objects.requireNonNull(load("dglap.set", set).reference())
            .comparison()
            .largeX()
            .get(moment.quantity()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          dglap.set | unpol | a helicity PDF
          collinear.pdf | pol | an unpolarized PDF
          collinear.pdf | lead | an unpolarized PDF
          collinear.pdf | piplus | an unpolarized PDF
          collinear.pion | piminus | the FF of pi+
          collinear.pion | unpol | the FF of pi+
          collinear.kaon | piplus | the FF of K+
          collinear.hadron | piminus | the FF of h+
          """)
  void aSetInTheWrongRoleStops(String key, String set, String role) {
    assertThatThrownBy(() -> load(key, set))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(key + ": " + set + " is not " + role);
  }

  @ParameterizedTest
  @CsvSource({"dglap.set, unpol", "collinear.pdf, lead", "collinear.pion, piminus"})
  void theCardCanInsist(String key, String set) {
    String message = catchThrowableOfType(InputException.class, () -> load(key, set)).getMessage();
    String advice = message.substring(message.lastIndexOf(" with ") + " with ".length());
    assertThat(load(key, set, advice).warnings())
        .anyMatch(text -> text.endsWith("it is used because of " + advice));
  }

  @Test
  void whatIsDoubtfulGetsAWarning() {
    assertThat(load("collinear.pdf", "unpol_lo").warnings())
        .anyMatch(text -> text.contains("leading order"));
    LhapdfSet pion = LhapdfSet.open(TOYS + "piplus");
    assertThat(SetRole.HADRON.check(pion, pion.member(0), "", false))
        .anyMatch(text -> text.contains("pi+ alone"));
    assertThat(load("dglap.set", "pol_partial").warnings())
        .anyMatch(text -> text.contains("only 2 of the 1000 replicas"));
    assertThat(
            load(
                    "collinear.pdf",
                    "unpol",
                    "collinear.pion=" + TOYS + "piplus",
                    "dglap.set=" + TOYS + "pol")
                .warnings())
        .noneMatch(
            text ->
                text.contains("order") || text.contains("replicas of") || text.contains("is used"));
  }

  @Test
  void sumsOfQuarksGiveAllButTheirDifferences() {
    assertThat(largeX("pol_qplus", Headline.G_A).mean())
        .isCloseTo(0.5758, within(5e-5))
        .isCloseTo(largeX("pol", Headline.G_A).mean(), within(1e-6));
    assertThat(
            Objects.requireNonNull(load("dglap.set", "pol_qplus").reference())
                .comparison()
                .curves())
        .containsKey(Quantity.U_PLUS)
        .doesNotContainKey(Quantity.U_MINUS);
    assertThatThrownBy(() -> load("dglap.set", "pol_qplus", "dglap.match=[u]"))
        .hasMessageContaining("only q + qbar");
  }

  @Test
  void aMeanIsNoReplicaWhateverItsLabel() {
    assertThat(largeX("pol_m0", Headline.SPIN).std()).isCloseTo(0.0189, within(5e-5));
  }

  @Test
  void memberZeroOfJamPol25IsItsMean() {
    assertThat(
            LhapdfSet.open(Outside.path("lhapdf/JAMpol25-PPDF_proton_nlo").toString())
                .replicaMembers())
        .hasSize(9);
  }

  @Test
  void everyPublishedSetSuitsItsRoleAndNoOther() throws IOException {
    try (Stream<Path> folders = Files.list(Outside.path("lhapdf"))) {
      for (Path folder : folders.toList()) {
        LhapdfSet set = LhapdfSet.open(folder.toString());
        String name = set.name();
        // The FF of pi+ in the role of h+ gets only a warning.
        List<SetRole> roles =
            name.contains("pion")
                ? List.of(SetRole.PION, SetRole.HADRON)
                : List.of(
                    name.contains("kaon")
                        ? SetRole.KAON
                        : name.contains("hadron")
                            ? SetRole.HADRON
                            : name.matches("DSSV.*|JAMpol.*") ? SetRole.HELICITY : SetRole.PDF);
        PartonSet member = set.member(0);
        assertThat(Arrays.stream(SetRole.values()).filter(role -> role.doubt(member) == null))
            .as(name)
            .containsExactlyElementsOf(roles);
      }
    }
  }
}
