package dev.oxhugo.cite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocatorsTest {
  @Test
  void remarksAreNoLocatorsAndRomanRangesAre(@TempDir Path site) throws IOException {
    String text =
        "#+cite_export: csl apa\n[cite:@mu (p. 3)] [cite:@mu on H1N1] [cite:@mu pp. iv-vi] [cite:@mu see p. 3, below]";
    assertThat(CitingSite.export(site, text).body())
        .contains(
            "(Müller, 2001 (p. 3))",
            "(Müller, 2001 on H1N1)",
            "(Müller, 2001, pp. iv–vi)",
            "(see Müller, 2001, p. 3 below)");
  }
}
