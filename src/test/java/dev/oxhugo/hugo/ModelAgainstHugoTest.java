package dev.oxhugo.hugo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.Run;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.text.Urls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares the model with what the Hugo on PATH builds and lists. {@code -Doxhugo.hugoSites=2000}
 * tries more sites, and {@code -Doxhugo.firstSite=N} others.
 */
@Tag("programs")
class ModelAgainstHugoTest {
  private static final Pattern SHOWN = Pattern.compile("page=(\\d+) ref=(.*) \\.<");

  /** One site in so many is also listed, which costs as much as building it. */
  private static final int LISTED = 10;

  /** Where Hugo wrote a page, and what a {@code relref} to it gave. */
  private record Found(String file, String link) {}

  private final List<String> disagreements = new ArrayList<>();
  private int built;
  private int notBuilt;

  @Test
  void everyPageIsWhereTheModelSays(@TempDir Path scratch) throws Exception {
    Programs.assumeInstalled("hugo");
    boolean current = !Run.of(new ProcessBuilder("hugo", "version")).output().contains("v0.11");
    int first = Integer.getInteger("oxhugo.firstSite", 0);
    int count = Integer.getInteger("oxhugo.hugoSites", 20);
    for (int seed = first; seed < first + count; seed++) {
      Path folder = Path.of(System.getProperty("oxhugo.keepSites", scratch.toString()), "" + seed);
      compare(new RandomSite(folder, seed, current), seed % LISTED == 0);
    }
    if (count > 20) {
      System.out.println(built + " pages built and " + notBuilt + " not, on " + count + " sites");
    }
    assertThat(String.join("\n", disagreements)).isEmpty();
    assertThat(built).isPositive();
    assertThat(notBuilt).isPositive();
  }

  private void compare(RandomSite site, boolean withList) throws Exception {
    Run build = hugo(site, "--noBuildLock");
    if (build.status() != 0) {
      disagreements.add(
          site.folder
              + ": "
              + build.output().lines().filter(line -> line.contains("E")).findFirst().orElse(""));
      return;
    }
    Map<Integer, Found> found = pagesIn(site.folder.resolve("public"));
    List<String> listed =
        withList ? hugo(site, "list", "all").output().lines().toList() : List.of();
    HugoSite model = site.model();
    Set<String> targets = new HashSet<>();
    Set<String> contested = new HashSet<>();
    for (Path page : site.pages) {
      if (model.outcomeOf(model.onDisk(page)) instanceof PageOutcome.Built at
          && !targets.add(at.target())) {
        contested.add(at.target());
      }
    }
    for (int number = 0; number < site.pages.size(); number++) {
      Path page = site.pages.get(number);
      PageOutcome outcome = model.outcomeOf(model.onDisk(page));
      Found actual = found.get(number);
      String row = rowOf(listed, site.folder.relativize(page));
      boolean agrees;
      if (outcome instanceof PageOutcome.Built at) {
        built++;
        agrees =
            (actual == null ? contested.contains(at.target()) : isAt(actual, at))
                && (row.isEmpty() || Urls.decode(row).contains("," + at.base() + at.address()));
      } else {
        notBuilt++;
        agrees = outcome instanceof PageOutcome.NotBuilt && actual == null;
      }
      if (!agrees) {
        disagreements.add(
            page + ": " + outcome + ", but " + actual + " " + row.replaceAll(".*,http", "http"));
      }
    }
  }

  private static boolean isAt(Found actual, PageOutcome.Built at) {
    return at.target().equals(at.base() + "/" + actual.file())
        && Urls.decode(actual.link()).equals(at.basePath() + at.address());
  }

  /** Hugo 0.111 lists only the first language's regular pages. */
  private static String rowOf(List<String> listed, Path page) {
    return listed.stream()
        .filter(row -> row.startsWith(page + ",") || row.startsWith("\"" + page + "\","))
        .findFirst()
        .orElse("");
  }

  private static Run hugo(RandomSite site, String... arguments) throws Exception {
    ProcessBuilder command = new ProcessBuilder("hugo").directory(site.folder.toFile());
    command.command().addAll(List.of(arguments));
    command.environment().putAll(site.variables);
    // Hugo's start-up is most of the cost, and takes least with one thread and no collector.
    command.environment().putAll(Map.of("GOMAXPROCS", "1", "GOGC", "off"));
    return Run.of(command);
  }

  private static Map<Integer, Found> pagesIn(Path output) throws IOException {
    Map<Integer, Found> found = new HashMap<>();
    try (Stream<Path> files = Files.walk(Files.createDirectories(output))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Matcher shown = SHOWN.matcher(Files.readString(file));
        if (shown.find()) {
          found.put(
              Integer.parseInt(shown.group(1)),
              new Found(
                  FileNames.relative(output, file),
                  shown.group(2).replace("&#43;", "+").replace("&amp;", "&")));
        }
      }
    }
    return found;
  }
}
