package dev.oxhugo.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Run;
import dev.oxhugo.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Has Hugo build many exported sites at once, each as a folder of one site, and checks that it
 * publishes no word but those of the {@link HugoForecast}, which the other checks have judged.
 */
final class HugoBatch {
  private static final String PAGE =
      "{{ .Title }} {{ .LinkTitle }} {{ .Params }} {{ .Content }}{{ range .Pages }} {{ .Title }}{{ end }}";

  private final Path folder;
  private final Map<Long, Set<String>> forecasts = new TreeMap<>();

  HugoBatch(Path folder) {
    this.folder = folder;
  }

  void add(long seed, Snapshot site) throws IOException {
    forecasts.put(seed, HugoForecast.publishedWords(site));
    SortedMap<String, String> moved = new TreeMap<>();
    site.files().entrySet().stream()
        .filter(file -> Snapshot.isInput(file.getKey()))
        .forEach(
            file -> moved.put(file.getKey().replaceFirst("/", "/" + seed + "/"), file.getValue()));
    for (String path : moved.keySet()) {
      new Snapshot(moved).restore(folder, path);
    }
  }

  int size() {
    return forecasts.size();
  }

  /** Builds the sites that were added, and forgets them. */
  void build(Tally tally) throws IOException, InterruptedException {
    new Shell(folder)
        .write(
            "hugo.toml",
            "disableKinds = ['home', 'taxonomy', 'term', 'rss', 'sitemap']\nmarkup.goldmark.renderer.unsafe = true\n")
        .write("layouts/_default/single.html", PAGE)
        .write("layouts/_default/list.html", PAGE)
        // Paths have moved, so a reference shows its path instead of looking it up.
        .write("layouts/shortcodes/relref.html", "{{ .Params }}");
    Run hugo = Run.of(new ProcessBuilder("hugo").directory(folder.toFile()));
    assertThat(hugo.status()).as(hugo.output()).isZero();
    for (Map.Entry<Long, Set<String>> forecast : forecasts.entrySet()) {
      Set<String> built = builtWords(folder.resolve("public/" + forecast.getKey()));
      tally.builtByHugo(built.size(), forecast.getValue().size());
      built.removeAll(forecast.getValue());
      if (!built.isEmpty()) {
        tally.add(
            forecast.getKey(),
            List.of(new Fault(Fault.Kind.WRONG_FORECAST, "Hugo", "Hugo also built " + built)));
      }
    }
    forecasts.clear();
    Snapshot.delete(folder);
  }

  private static Set<String> builtWords(Path output) throws IOException {
    Set<String> words = new TreeSet<>();
    if (Files.exists(output)) {
      Snapshot built = Snapshot.of(output);
      built.files().keySet().forEach(path -> words.addAll(built.wordsIn(path)));
    }
    return words;
  }
}
