package org.helifit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.helifit.Outside;
import org.helifit.Reference;
import org.helifit.Trees;
import org.helifit.cli.option.Execution;
import org.helifit.store.Json;
import org.helifit.study.result.Failure;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;

class CommandsTest {
  @TempDir static Path run;
  private static Invocation fit;

  @TempDir Path folder;

  @BeforeAll
  static void runTheDefaultFit() {
    fit = Invocation.of("run", "--out", run);
  }

  private static JsonNode summary(Path directory) throws IOException {
    return Json.MAPPER.readTree(directory.resolve("summary.json").toFile());
  }

  @Test
  void runWritesTheResultsAndATable() throws IOException {
    assertThat(fit.code()).isZero();
    assertThat(fit.err()).isEmpty();
    assertThat(fit.out()).contains("172 points", "chi2/N", "g_A", "positive replicas");
    assertThat(Files.readAllLines(run.resolve("replicas.csv")))
        .hasSize(501)
        .first()
        .asString()
        .startsWith("replica,Qu.a,Qu.b,")
        .endsWith("NSs.c");
    var summary = summary(run);
    for (String field :
        "/formatVersion /points /replicas /chi2PerPoint /dataSets/30/points /dataSets/0/chi2PerPoint /parameters/Qu.a/mean /parameters/NSs.c/std /moments/spin/mean /moments/gA/std /moments/a8/mean /sign/positiveFraction /sign/unambiguousFraction /sign/resolvedAt/0.1 /sign/resolvedAt/0.05"
            .split(" ")) {
      assertThat(summary.at(field).isNumber()).as(field).isTrue();
    }
    assertThat(Invocation.of("run", run.resolve("card.conf"), "--out", run).code()).isZero();
  }

  @Test
  void analyzeOfOurOwnReplicasGivesTheSame() throws IOException {
    assertThat(Invocation.of("analyze", run.resolve("replicas.csv"), "--out", folder).code())
        .isZero();
    assertThat(folder.resolve("replicas.csv")).hasSameBinaryContentAs(run.resolve("replicas.csv"));
    for (String field : List.of("chi2PerPoint", "dataSets", "parameters", "moments", "sign")) {
      assertThat(summary(folder).get(field)).isEqualTo(summary(run).get(field));
    }
    var ontoItself =
        Invocation.of("analyze", run.resolve("replicas.csv"), "--out", run, "--overwrite");
    assertThat(ontoItself.code()).isEqualTo(2);
    assertThat(ontoItself.err()).contains("is an input");
  }

  @Test
  void basisPrintsEveryXWithEveryQ2() {
    var basis = Invocation.of("basis", "--x", "1e-5,1e-12", "--q2", "10,50");
    var reference = Reference.rows(Reference.path("basis-continuum.csv"));
    assertThat(basis.out()).startsWith(String.join(",", reference.get(0)) + "\n");
    assertThat(basis.rows()).hasSize(2 * 2 * 7);
    assertThat(
            Double.parseDouble(basis.rows().get(13)[15])
                / Double.parseDouble(reference.get(42)[15]))
        .isCloseTo(1, within(1e-5));
  }

  @Test
  void predictAgreesWithTheSummaryAndTheFit() throws IOException {
    var curves =
        Invocation.of("predict", run, "--x", "1e-3,0.5", "--q2", "10", "--quantity", "g1p,g1n,g1d");
    assertThat(curves.err()).contains("x = 0.5 is outside the range of small-x evolution");
    double[] means =
        curves.rows().stream().mapToDouble(row -> Double.parseDouble(row[3])).toArray();
    assertThat(means[0]).isCloseTo(summary(run).at("/g1p/0.001/mean").asDouble(), within(1e-11));
    assertThat(means[2]).isCloseTo(0.925 * (means[0] + means[1]) / 2, within(1e-11));
    var points = Invocation.of("predict", run, "--data").rows();
    double chi2 =
        points.stream()
            .filter(row -> row[0].equals("smc-1998-p-a1"))
            .mapToDouble(
                row ->
                    Math.pow(
                        (Double.parseDouble(row[9]) - Double.parseDouble(row[11]))
                            / Double.parseDouble(row[10]),
                        2))
            .average()
            .orElseThrow();
    assertThat(chi2)
        .isCloseTo(summary(run).at("/dataSets/2/chi2PerPoint").asDouble(), within(1e-9));
    assertThat(Invocation.of("predict", run, "--data", "--set", "evolution.x0=0.2").err())
        .contains("belongs to the stored fit");
  }

  @Test
  void dataPrintsWhatItReadsBack() throws IOException {
    var builtin = Invocation.of("data");
    assertThat(builtin.rows()).hasSize(172);
    assertThat(builtin.err()).contains("cut at x >= 0.1", "172 points");
    Path copy = Files.writeString(folder.resolve("copy.csv"), builtin.out());
    assertThat(Invocation.of("data", copy).out()).isEqualTo(builtin.out());
  }

  @Test
  void dataWarnsOfPointsLoadedTwice(@TempDir Path folder) throws IOException {
    String table = Invocation.of("data", "builtin").out().replace("compass-2017-d-a1", "again");
    var lines =
        table
            .lines()
            .filter(line -> line.startsWith("dataset,") || line.startsWith("again,"))
            .toList();
    Path copy = Files.write(folder.resolve("copy.csv"), lines);
    assertThat(Invocation.of("data", "builtin", copy).err())
        .contains(
            "warning: again: "
                + (lines.size() - 1)
                + " points duplicate those of compass-2017-d-a1");
  }

  @Test
  void dataRecognizesHepDatasCopyOfABuiltinTable() {
    var both = Invocation.of("data", "builtin", Outside.path("hepdata/compass-d.yaml"));
    assertThat(both.err())
        .contains("warning: compass-d: 5 points duplicate those of compass-2017-d-a1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fit.replcas=5 | did you mean 'fit.replicas'?
          evolution.x0=2 | evolution.x0 must be in (0, 1]
          evolution.lambda-qcd=1 | Landau pole
          fit.prior.G2.a=[1,0] | crossed bounds
          data.q2-min=1000 | no data point passes
          data.sets=FOLDER/zero.csv | zero.csv:2: the uncorrelated error is zero
          data.sets=FOLDER/beam.csv | beam.csv:2: A_par needs a beam energy
          data.sets=FOLDER/absent.csv | absent.csv: no such file
          collinear.hadron=NoSuchSet | NoSuchSet
          collinear.members=3 | no member 3
          collinear.pdf=FOLDER/Cut | Cut_0000.dat
          evolution={scheme=lattice,step=1e-5} | heap
          studies.a.pseudodata.from=a | circle
          studies={a.fit.seed=1,A.fit.seed=2} | two fits would be named
          replicas | KEY=VALUE
          """)
  void badInputExitsWithTwoBeforeAnythingIsWritten(String override, String message)
      throws IOException {
    Files.writeString(
        folder.resolve("zero.csv"), "x,Q2,obs,target,value,stat_u\n0.01,3,A1,p,0.05,0\n");
    Files.writeString(
        folder.resolve("beam.csv"), "x,Q2,obs,target,value,stat_u\n0.01,3,Apa,p,0.05,1\n");
    Path set = Files.createDirectory(folder.resolve("Cut"));
    Files.writeString(
        set.resolve("Cut.info"),
        "Format: lhagrid1\nAlphaS_Type: ipol\nAlphaS_Qs: [1, 10]\nAlphaS_Vals: [0.4, 0.2]\n");
    Files.writeString(
        set.resolve("Cut_0000.dat"),
        "PdfType: central\n---\n0.001 0.01 0.1 1\n1 10\n2 21\n1 1\n1 1\n");
    var before = Trees.of(run);
    for (Path out : List.of(folder.resolve("new"), run)) {
      var refused =
          Invocation.of(
              "run",
              "--out",
              out,
              "--overwrite",
              "--set",
              override.replace("FOLDER", folder.toString()));
      assertThat(refused.code()).isEqualTo(2);
      assertThat(refused.out()).isEmpty();
      assertThat(refused.err()).startsWith("helifit: ").contains(message).hasLineCount(1);
    }
    assertThat(folder.resolve("new")).doesNotExist();
    assertThat(Trees.of(run)).isEqualTo(before);
  }

  @Test
  void anInfeasibleConstraintIsNamedAndBlamedOnTheInput() {
    var infeasible =
        Invocation.of(
            "run",
            "--out",
            folder,
            "--set",
            "fit.constraints.huge={quantity=g1p,x=0.05,lower=1e5}");
    assertThat(infeasible.code()).isEqualTo(2);
    assertThat(infeasible.err()).contains("'huge' is infeasible");
  }

  @Test
  void aFailureThatIsNotTheInputsGivesExitCodeOne() {
    var infeasible = new Failure("a", "study", "infeasible", true);
    assertThat(
            Execution.exitCode(
                List.of(infeasible, new Failure("base", "replica 3", "not finite", false))))
        .isEqualTo(1);
  }

  @Test
  void misuseIsExplainedWithoutAStackTrace() {
    for (String line :
        List.of(
            "",
            "rn",
            "run --workers 0",
            "run --bogus",
            "basis --x 2 --q2 10",
            "basis --x 0.1",
            "predict nowhere --x 0.1 --q2 4",
            "export")) {
      var misuse = Invocation.of((Object[]) (line.isEmpty() ? new String[0] : line.split(" ")));
      assertThat(misuse.code()).as(line).isEqualTo(2);
      assertThat(misuse.err()).startsWith("helifit: ").doesNotContain("\tat ");
    }
  }

  @Test
  void everyCommandHasHelpWithItsOwnExamples() {
    String completion = Invocation.of("completion").out();
    for (Class<?> type : Main.class.getAnnotation(Command.class).subcommands()) {
      String command = type.getAnnotation(Command.class).name();
      assertThat(Invocation.of(command, "--help").out().split("Examples:")[1])
          .contains("helifit " + command);
      assertThat(completion).contains("_picocli_helifit_" + command);
    }
    assertThat(Invocation.of("--version").out()).matches("helifit \\d+\\.\\d+\\.\\d+ .*\n");
  }

  @Test
  void initGivesACardOfTheDefaultsAndOverwritesNothing() {
    Path card = folder.resolve("my.conf");
    assertThat(Invocation.of("init", card).code()).isZero();
    assertThat(Invocation.of("run", card, "--out", run).code()).isZero();
    assertThat(Invocation.of("init", card).code()).isEqualTo(2);
  }
}
