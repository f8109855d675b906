package org.helifit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.helifit.app.Runs;
import org.helifit.study.result.StudyResult;
import org.helifit.study.result.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultShelfTest {
  @TempDir Path run;

  @Test
  void aLongCampaignKeepsOnlyTheHeadlinesOfEarlyStudiesInMemory() throws IOException {
    String card =
        "fit { replicas = 3, method = optimizer }, studies.s { leave-out = [data-sets], scan { key = fit.seed, values = [2, 3, 4] } }";
    List<StudyResult> studies = Runs.run(run, card).studies();
    var layout = new Layout(run);
    StudyResult reread = studies.get(2);
    assertThat(Json.pretty(Summary.of(reread.whole())))
        .isEqualTo(Files.readAllBytes(layout.folder(reread.name()).resolve("summary.json")));
    StudyResult replaced = studies.get(3);
    studies.subList(4, studies.size()).forEach(StudyResult::whole);
    Files.write(layout.result(replaced.name()), Files.readAllBytes(layout.result(reread.name())));
    assertThat(replaced.replicas()).isEqualTo(3);
    assertThatThrownBy(replaced::bands).hasMessageContaining("was changed or removed");
  }
}
