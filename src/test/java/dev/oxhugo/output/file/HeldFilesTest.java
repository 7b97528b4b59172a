package dev.oxhugo.output.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class HeldFilesTest {
  private final AtomicInteger attempts = new AtomicInteger();

  private HeldFiles.Change failingTwice(IOException failure) {
    return () -> {
      if (attempts.incrementAndGet() <= 2) {
        throw failure;
      }
    };
  }

  @Test
  void aRefusedChangeIsTriedUntilItIsMade() throws IOException {
    HeldFiles.retrying(failingTwice(new AccessDeniedException("a.md")), 8);
    assertThat(attempts).hasValue(3);
  }

  @Test
  void theLastRefusalIsPassedOn() {
    IOException refusal = new AccessDeniedException("a.md");
    assertThatThrownBy(() -> HeldFiles.retrying(failingTwice(refusal), 2)).isSameAs(refusal);
  }

  @Test
  void nobodyHoldsAMissingFile() {
    IOException missing = new NoSuchFileException("a.md");
    assertThatThrownBy(() -> HeldFiles.retrying(failingTwice(missing), 8)).isSameAs(missing);
  }
}
