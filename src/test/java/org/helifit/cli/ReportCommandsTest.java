package org.helifit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.helifit.app.Runs;
import org.helifit.error.InputException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ReportCommandsTest {
  @TempDir private static Path run;

  @BeforeAll
  static void fit() {
    Runs.run(
        run,
        """
        fit.replicas = 10
        data.exclude = [COMPASS, HERMES, E142, E143, E154, E155]
        studies { narrow.fit.prior.default = [-5, 5], out.leave-out = [experiments] }
        """);
  }

  @Test
  void aLeaveOutMemberGetsItsReportOnDemand() throws IOException {
    Path member = run.resolve("studies/out-EMC");
    assertThat(member.resolve("report.html")).doesNotExist();
    assertThat(Invocation.of("report", member).code()).isZero();
    assertThat(member.resolve("fig-g1p.csv")).exists();
    Files.writeString(member.resolve("report.html"), "stale");
    assertThat(Invocation.of("report", run).out()).contains(run.resolve("report.html").toString());
    assertThat(Files.readString(member.resolve("report.html")).contains("Study out-EMC")).isTrue();
    assertThat(Invocation.of("report", run.resolve("store")).code()).isEqualTo(2);
  }

  private static String compare(Path first, Path second, Path page) {
    var out = new StringWriter();
    var command = new CompareCommand();
    new CommandLine(command)
        .setOut(new PrintWriter(out))
        .parseArgs(first.toString(), second.toString(), "--out", page.toString());
    command.run();
    return out.toString();
  }

  @Test
  void compareListsWhatDiffersAndReplacesOnlyItsOwnPage(@TempDir Path directory)
      throws IOException {
    Path page = directory.resolve("compare.html");
    Path narrow = run.resolve("studies/narrow");

    assertThat(compare(run, narrow, page))
        .containsPattern("fit.prior.default +\\[-10, 10] +\\[-5, 5]")
        .containsPattern("replicas +10 +10")
        .doesNotContain("evolution.");
    assertThat(compare(run, run, page)).contains("No setting differs");
    assertThat(Files.readString(page).contains("narrow")).isFalse();

    Path notes = Files.writeString(directory.resolve("notes.html"), "mine");
    Path link = Files.createSymbolicLink(directory.resolve("link.html"), page);
    for (Path out :
        List.of(
            notes,
            link,
            directory,
            run.resolve("report.html"),
            directory.resolve("no/such.html"))) {
      assertThatThrownBy(() -> compare(run, narrow, out))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(out.toString(), "--out");
    }
    assertThat(notes).hasContent("mine");
    assertThat(directory.toFile().list())
        .containsExactlyInAnyOrder("compare.html", "notes.html", "link.html");
  }
}
