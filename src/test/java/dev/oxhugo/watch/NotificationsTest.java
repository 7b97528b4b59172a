package dev.oxhugo.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.DiskQuestion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A watcher also scans at intervals, so its tests would pass without any notification. */
@EnabledOnOs(OS.LINUX)
class NotificationsTest {
  @ParameterizedTest
  @ValueSource(strings = {"read.org", "missing", "listed/new.org", "far/target.org"})
  void ringsFor(String name, @TempDir Path folder) throws Exception {
    Files.createDirectory(folder.resolve("listed"));
    Files.createDirectory(folder.resolve("far"));
    Files.createSymbolicLink(folder.resolve("link.org"), Path.of("far/target.org"));
    DiskJournal journal = new DiskJournal();
    journal.note(DiskQuestion.CONTENT, folder.resolve("read.org"), "");
    journal.note(DiskQuestion.CONTENT, folder.resolve("link.org"), "");
    journal.note(DiskQuestion.IS_FILE, folder.resolve("missing/deep/file"), false);
    journal.note(DiskQuestion.SOURCES, folder.resolve("listed"), "");
    Semaphore alarms = new Semaphore(0);
    try (Notifications notifications = new Notifications(alarms::release)) {
      notifications.follow(journal);
      Files.writeString(folder.resolve(name), "text");
      assertThat(alarms.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
    }
  }
}
