package dev.oxhugo.cli.console;

import dev.oxhugo.site.Environment;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the time, the zone and the locale from environment variables. */
final class EnvironmentVariables {
  private static final long END_OF_YEAR_9999 = 253_402_300_799L;
  private static final int MOST_EPOCH_DIGITS = 18;
  private static final String SYSTEM_ZONE = "/etc/localtime";
  private static final String ZONE_FOLDER = "zoneinfo/";

  private EnvironmentVariables() {}

  static Environment environment(Map<String, String> variables) {
    Instant now = now(variables.getOrDefault("SOURCE_DATE_EPOCH", ""));
    return new Environment(now.atZone(zone(variables.get("TZ"))), locale(variables), variables);
  }

  private static String locale(Map<String, String> variables) {
    for (String name : List.of("LANGUAGE", "LC_ALL", "LANG")) {
      String value = variables.getOrDefault(name, "");
      if (!value.isEmpty()) {
        return value;
      }
    }
    return "";
  }

  private static Instant now(String epoch) {
    if (epoch.isEmpty()) {
      return Instant.now();
    }
    if (!Strings.isDigits(epoch)
        || epoch.length() > MOST_EPOCH_DIGITS
        || Long.parseLong(epoch) > END_OF_YEAR_9999) {
      throw new UsageException(
          "SOURCE_DATE_EPOCH must be the seconds since 1970, as `date +%s` prints them, not `"
              + epoch
              + "`");
    }
    return Instant.ofEpochSecond(Long.parseLong(epoch));
  }

  private static ZoneId zone(@Nullable String variable) {
    if (variable == null) {
      return systemZone();
    }
    String name = variable.startsWith(":") ? variable.substring(1) : variable;
    if (name.equals(SYSTEM_ZONE)) {
      return systemZone();
    }
    ZoneId zone = named(name);
    if (zone == null) {
      throw new UsageException(
          "TZ is `"
              + variable
              + "`, which is no known time zone; use a name such as Europe/Berlin");
    }
    return zone;
  }

  /** Asking Java for it would load the zone database twice, even for UTC. */
  private static ZoneId systemZone() {
    ZoneId zone;
    try {
      zone = named(Files.readSymbolicLink(Path.of(SYSTEM_ZONE)).toString());
    } catch (IOException | UnsupportedOperationException noLink) {
      zone = null;
    }
    return zone != null ? zone : ZoneId.systemDefault();
  }

  private static @Nullable ZoneId named(String written) {
    int folder = written.lastIndexOf(ZONE_FOLDER);
    String name = folder < 0 ? written : written.substring(folder + ZONE_FOLDER.length());
    if (name.isEmpty() || name.equals("UTC") || name.equals("Etc/UTC")) {
      return ZoneOffset.UTC;
    }
    try {
      ZoneOffset fixed = posixOffset(name);
      return fixed != null
          ? fixed
          : ZoneId.of(name, Map.of("EST", "-05:00", "MST", "-07:00", "HST", "-10:00"));
    } catch (DateTimeException unknown) {
      return null;
    }
  }

  /** POSIX counts westwards: {@code JST-9} is nine hours ahead, and {@code GMT+3} three behind. */
  private static @Nullable ZoneOffset posixOffset(String name) {
    int at = name.startsWith("<") ? name.indexOf('>') + 1 : 0;
    while (at < name.length() && Chars.isAsciiLetter(name.charAt(at))) {
      at++;
    }
    boolean east = name.startsWith("-", at);
    List<String> parts =
        Strings.split(name.substring(east || name.startsWith("+", at) ? at + 1 : at), ':');
    if (at < 3 || parts.size() > 3) {
      return null;
    }
    int seconds = 0;
    int unit = 3600;
    for (String part : parts) {
      if (!Strings.isDigits(part) || part.length() > 2) {
        return null;
      }
      seconds += unit * Integer.parseInt(part);
      unit /= 60;
    }
    return ZoneOffset.ofTotalSeconds(east ? seconds : -seconds);
  }
}
