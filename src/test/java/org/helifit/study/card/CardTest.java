package org.helifit.study.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.helifit.error.InputException;
import org.helifit.inference.Prior;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CardTest {
  @TempDir Path folder;

  private static Prior prior(StudyPlan plan, String parameter) {
    return plan.card().fit().priors().get(plan.card().parameters().labels().indexOf(parameter));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fit.replics = 5 | card:2: unknown key 'fit.replics'; did you mean 'fit.replicas'?
          replicas = 5 | did you mean 'fit.replicas'?
          evolutoin.x0 = 0.1 | did you mean 'evolution.x0'?
          fit.prior.Qtu = [0, 1] | unknown key 'fit.prior.Qtu'
          fit.prior.G2.d = [0, 1] | unknown key 'fit.prior.G2.d'
          evolution.x0 = 0 | card:2: evolution.x0 must be in (0, 1]
          evolution.x0 = 1.5 | not 1.5
          evolution.lambda = 0.1 | card:2: evolution.lambda-qcd (Lambda_QCD = 0.1205) must be below
          evolution.scheme = latice | did you mean 'lattice'?
          evolution = 3 | must be a block
          fit.prior.Gt = [1, -1] | card:2: fit.prior.Gt.a has crossed bounds
          fit.prior.default = [0, 0] | nothing to fit
          fit.prior.default = 3 | must be [lower, upper] or
          fit.replicas = 2.5 | whole number
          fit.replicas = many | must be a number
          fit.seed = null | fit.seed is missing
          analysis.q2 = 0.5 | evolution.lambda squared
          fit.constraints.c { quantity = g, lower = 2, upper = 1 } | fit.constraints.c is infeasible
          fit.constraints.c { quantity = gA, positivity = true } | applies only to
          studies.a.fit.sead = 1 | did you mean 'fit.seed'? (in study 'a')
          studies.a.scan { key = fit.sead, values = [1] } | did you mean 'fit.seed'?
          studies.base.fit.seed = 1 | cannot name a study
          dglap.match = [g] | dglap.set
          fit { replicas = 5 | card:2:
          fit.seed = ${nowhere} | card:2:
          include url("http://localhost:1/card.conf") | only local files
          include "http://localhost:1/card.conf" | only local files
          include "absent.conf" | no such file
          """)
  void faultsAreNamedWithTheirLine(String line, String message) {
    assertThatThrownBy(() -> CampaignCard.parse("\n" + line, List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aNarrowerPriorKeyRefinesAWiderOne() {
    var card =
        CampaignCard.parse(
            "fit.prior.G2 = [0, 10], studies.s.fit.prior.G2.b { sigma = 2 }",
            List.of("fit.prior.G2.a=[1,1]"));
    StudyPlan study = card.studies().get(1);
    assertThat(prior(study, "G2.a")).isEqualTo(Prior.flat(1, 1));
    assertThat(prior(study, "G2.b")).isEqualTo(Prior.gaussian(0, 2));
    assertThat(prior(study, "G2.c")).isEqualTo(Prior.flat(0, 10));
    assertThat(prior(study, "Gt.c")).isEqualTo(Prior.flat(-10, 10));
    assertThat(prior(card.base(), "G2.b")).isEqualTo(Prior.flat(0, 10));
  }

  @Test
  void soItDoesWithinOneBlock() {
    var card = CampaignCard.parse("fit.prior { G2 = [0, 10], G2.a = [1, 1] }", List.of()).base();
    assertThat(prior(card, "G2.a")).isEqualTo(Prior.flat(1, 1));
    assertThat(prior(card, "G2.b")).isEqualTo(Prior.flat(0, 10));
  }

  @Test
  void pathsBelongToWhereTheyWereWritten() throws IOException {
    Files.createDirectories(folder.resolve("sub dir/set"));
    Files.writeString(
        folder.resolve("sub dir/part.conf"), "collinear.pdf = set, collinear.pion = NAME");
    Path file =
        Files.writeString(
            folder.resolve("card.conf"),
            "include \"sub dir/part.conf\"\ndata.sets += \"../a.csv\"\nstudies.s.data.sets = [{ path = b.csv }]");
    var card = CampaignCard.read(file, List.of("collinear.kaon=sets//k#1"));
    Settings settings = card.base().card().settings();
    assertThat(settings.get("data.sets"))
        .isEqualTo("[builtin, \"" + folder.resolveSibling("a.csv") + "\"]");
    assertThat(card.base().card().collinear().pdf())
        .isEqualTo(folder.resolve("sub dir/set").toString());
    assertThat(settings.get("collinear.pion")).isEqualTo("NAME");
    assertThat(settings.get("collinear.kaon"))
        .isEqualTo("\"" + Path.of("sets/k#1").toAbsolutePath() + "\"");
    assertThat(card.studies().get(1).card().settings().get("data.sets"))
        .contains(folder.resolve("b.csv").toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void cardsFromWindowsAreRead(String charset) throws IOException {
    Path file =
        Files.write(
            folder.resolve("card.conf"),
            "\uFEFF# Größe\r\nfit.seed = 7\r\n".getBytes(Charset.forName(charset)));
    assertThat(CampaignCard.read(file, List.of()).base().card().fit().seed()).isEqualTo(7);
  }

  @Test
  void aCardThatIncludesItselfIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("card.conf"), "include \"card.conf\"");
    assertThatThrownBy(() -> CampaignCard.read(file, List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("itself");
  }

  @ParameterizedTest
  @ValueSource(strings = {"conf/paper.conf", "conf/robustness.conf"})
  void theFilledInCardIsTheSameCampaign(String file) {
    var card =
        CampaignCard.read(
            Path.of(file),
            List.of(
                "collider.beams.d=null",
                "fit.prior.Qs={sigma=2}",
                "studies.\"a.b\".fit.prior.Qs=null"));
    var again = CampaignCard.parse(card.text(), List.of());
    assertThat(again.text()).isEqualTo(card.text());
    assertThat(again.studies())
        .zipSatisfy(
            card.studies(),
            (found, expected) -> {
              assertThat(found.name()).isEqualTo(expected.name());
              assertThat(found.card().settings()).isEqualTo(expected.card().settings());
            });
  }

  @Test
  void spellingIsNoDifference() {
    var spelt =
        CampaignCard.defaults(
            List.of("evolution.x0=1.0e-1", "fit.replicas=5e2", "data.sets=builtin"));
    assertThat(spelt.base().card().settings()).isEqualTo(Defaults.CARD.settings());
  }

  @Property(tries = 400, seed = "1")
  void aMutatedCardIsReadOrRefused(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    var text =
        new StringBuilder(
            random.nextBoolean()
                ? Defaults.TEXT
                : Files.readString(Path.of("conf/robustness.conf")));
    text = new StringBuilder(text.toString().replaceAll("#.*", "").replaceAll(" +", " "));
    String[] pieces = {
      "null",
      "[]",
      "{}",
      "-",
      "1e999",
      "\"\"",
      ".",
      ",",
      "[[1]]",
      "{ a = 1 }",
      "0",
      "\n",
      "${fit}",
      "\0",
      "="
    };
    for (int i = random.nextInt(3); i >= 0; i--) {
      int at =
          random.nextBoolean()
              ? random.nextInt(text.length())
              : text.indexOf("= ", random.nextInt(text.length() - 80)) + 2;
      int end = random.nextBoolean() ? at + random.nextInt(3) : text.indexOf("\n", at);
      text.replace(at, Math.max(at, end), pieces[random.nextInt(pieces.length)]);
    }
    try {
      assertThat(CampaignCard.parse(text.toString(), List.of()).base().card().fit().priors())
          .isNotEmpty();
    } catch (InputException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }
}
