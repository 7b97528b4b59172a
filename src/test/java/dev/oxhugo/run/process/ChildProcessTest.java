package dev.oxhugo.run.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChildProcessTest {
  @Test
  void aProgramGetsTheLocaleFromBeforeTheLauncher() {
    Map<String, String> environment =
        new HashMap<>(
            Map.of(
                "LANG",
                "de_DE",
                "LANGUAGE",
                "de_DE",
                "LC_ALL",
                "C.UTF-8",
                "OXHUGO_USER_LOCALE",
                " LC_TIME=sv_SE"));
    ChildProcess.restoreLocale(environment);
    assertThat(environment).isEqualTo(Map.of("LANG", "de_DE", "LC_TIME", "sv_SE"));
  }
}
