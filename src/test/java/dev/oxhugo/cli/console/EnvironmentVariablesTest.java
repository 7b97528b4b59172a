package dev.oxhugo.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.BlogTestBase;
import dev.oxhugo.cli.Shell.Result;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvironmentVariablesTest extends BlogTestBase {
  @ParameterizedTest
  @CsvSource({
    "UTC,12:00:00+00:00",
    "'',12:00:00+00:00",
    "Europe/Berlin,13:00:00+01:00",
    ":Asia/Tokyo,21:00:00+09:00",
    "/usr/share/zoneinfo/Asia/Tokyo,21:00:00+09:00",
    "EST5EDT,07:00:00-05:00",
    "EST,07:00:00-05:00",
    "JST-9,21:00:00+09:00",
    "GMT+3,09:00:00-03:00",
    "Etc/GMT+3,09:00:00-03:00",
    "<+0530>-5:30,17:30:00+05:30",
    "UTC0,12:00:00+00:00"
  })
  void nowIsTheEpochInTheZone(String zone, String time) {
    assertThat(
            shell
                .set("TZ", zone)
                .run("export", "--post=hello", "--stdout", "--set=auto-set-lastmod=true")
                .out())
        .contains("lastmod = 2024-03-05T" + time + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "SOURCE_DATE_EPOCH,yesterday",
    "SOURCE_DATE_EPOCH,-1",
    "SOURCE_DATE_EPOCH,1.5",
    "SOURCE_DATE_EPOCH,1709640000000",
    "SOURCE_DATE_EPOCH,99999999999999999999",
    "TZ,Mars/Olympus",
    "TZ,ABC+99"
  })
  void aBadValueIsWrongUsage(String variable, String value) {
    Result result = shell.set(variable, value).run("export");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).startsWith("oxhugo: error: " + variable).contains("`" + value + "`");
  }

  @Test
  void theLocaleIsTheFirstThatIsSet() {
    assertThat(
            EnvironmentVariables.environment(Map.of("LANGUAGE", "de", "LC_ALL", "fr_FR")).locale())
        .isEqualTo("de");
    assertThat(
            EnvironmentVariables.environment(
                    Map.of("LANGUAGE", "", "LC_ALL", "fr_FR", "LANG", "it"))
                .locale())
        .isEqualTo("fr_FR");
    assertThat(EnvironmentVariables.environment(Map.of("LANG", "it")).locale()).isEqualTo("it");
  }
}
