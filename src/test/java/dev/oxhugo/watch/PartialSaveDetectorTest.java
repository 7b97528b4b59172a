package dev.oxhugo.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.DiskQuestion;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartialSaveDetectorTest {
  @ParameterizedTest
  @CsvSource({
    "5000, 5010, 0",
    "5000, 4900, 0",
    "5000, 3000, 300",
    "4100, 4096, 300",
    "4096, 4096, 0",
    "5000, 0, 1000"
  })
  void doubtsOnlyWhatLooksUnfinished(int before, int after, long millis) {
    PartialSaveDetector saves = new PartialSaveDetector();
    saves.believe(journalOf(before));
    assertThat(saves.doubtMillis(journalOf(after))).isEqualTo(millis);
    saves.believe(journalOf(after));
    assertThat(saves.doubtMillis(journalOf(after))).isZero();
  }

  private static DiskJournal journalOf(int length) {
    DiskJournal journal = new DiskJournal();
    journal.note(DiskQuestion.CONTENT, Path.of("blog.org"), ContentHash.of(new byte[length]));
    return journal;
  }
}
