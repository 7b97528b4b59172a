package dev.oxhugo.bench;

import static dev.oxhugo.bench.Stopwatch.quote;

import dev.oxhugo.bench.Stopwatch.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times each kind of work beside its yardstick and prints a Markdown table. */
public final class Benchmark {
  private static final int POSTS = 417;
  private static final int NOTES = 529;

  private record Export(Result result, long pages) {}

  private final BenchmarkOptions options;
  private final BenchmarkInputs inputs;
  private final Stopwatch stopwatch;
  private final Path site;
  private final StringBuilder table = new StringBuilder();

  private Benchmark(BenchmarkOptions options, Path scratch) throws IOException {
    this.options = options;
    inputs = new BenchmarkInputs(scratch, options.seed);
    stopwatch = new Stopwatch(scratch);
    site = Files.createDirectory(scratch.resolve("site"));
  }

  public static void main(String[] args) throws InterruptedException {
    if (List.of(args).contains("--help")) {
      System.out.print(BenchmarkOptions.USAGE);
      return;
    }
    Locale.setDefault(Locale.ROOT);
    try {
      run(new BenchmarkOptions(args));
    } catch (IllegalArgumentException e) {
      System.err.print("bench: " + e.getMessage() + "\n" + BenchmarkOptions.USAGE);
      System.exit(2);
    } catch (IOException e) {
      System.err.println("bench: " + e.getMessage());
      System.exit(1);
    }
  }

  private static void run(BenchmarkOptions options) throws IOException, InterruptedException {
    if (options.generate.isPresent()) {
      BenchmarkInputs inputs = new BenchmarkInputs(options.generate.get(), options.seed);
      inputs.tenfold(inputs.blog("big", POSTS).toAbsolutePath());
      inputs.blog("small", 1);
      for (int count : List.of(NOTES, 1000, 10_000)) {
        inputs.notes("notes-" + count, count);
      }
      for (SharedInput shape : SharedInput.values()) {
        shape.write(inputs, shape.few);
        shape.write(inputs, 10 * shape.few);
      }
      return;
    }
    if (!Files.isExecutable(options.oxhugo)) {
      throw new IOException(options.oxhugo + " is missing: run mvn -q -DskipTests package");
    }
    Path scratch = Files.createTempDirectory("oxhugo-bench");
    Benchmark benchmark = new Benchmark(options, scratch);
    try {
      benchmark.measureAll();
    } finally {
      benchmark.print();
      new ProcessBuilder("rm", "-rf", scratch.toString()).start().waitFor();
    }
  }

  private void measureAll() throws IOException, InterruptedException {
    Path big = options.bigFile.isPresent() ? options.bigFile.get() : inputs.blog("big", POSTS);
    Export full = exportAfresh(big);
    Result goOrg = goOrg(big);
    if (wanted("big")) {
      row("One big file, " + size(big), full, "go-org", goOrg, "1.5 ×, 150 MB");
    }
    if (wanted("tenfold")) {
      Path file = inputs.tenfold(big);
      row(
          "Ten times that, " + size(file),
          exportAfresh(file),
          "go-org",
          goOrg(file),
          "0.5 ×, 600 MB");
    }
    if (wanted("small")) {
      row("One small post", exportAfresh(inputs.blog("small", 1)), "a bare JVM", bareJvm(), "3 ×");
    }
    if (wanted("notes")) {
      Path notes = options.notes.isPresent() ? options.notes.get() : inputs.notes("notes", NOTES);
      row("A folder of notes", exportAfresh(notes), "go-org on the big file", goOrg, "3 ×");
    }
    if (wanted("scaling")) {
      Result few = exportAfresh(inputs.notes("few", 1000)).result();
      row("10,000 linked notes", exportAfresh(inputs.notes("many", 10_000)), "1,000", few, "10 ×");
    }
    if (wanted("shared")) {
      for (SharedInput shape : SharedInput.values()) {
        growth(shape);
      }
    }
    if (wanted("partial")) {
      Export one = export(emptySite(), quote("--post", BenchmarkInputs.middlePost(big), big));
      row("One post of the big file", one, "the full export", full.result(), "under 1 ×");
      Export again = export("true", quote(big));
      row("The big file, unchanged", again, "the full export", full.result(), "under 1 ×");
    }
    if (wanted("peers")) {
      for (String peer : options.peers) {
        Result result =
            stopwatch.measure(peer.replace("{}", quote(big)), "true", Math.min(3, options.runs));
        row("One big file", full, "`" + peer.replace("|", "\\|") + "`", result, "");
      }
    }
    if (wanted("watch")) {
      watch(big);
    }
  }

  private void growth(SharedInput shape) throws IOException, InterruptedException {
    Result few = exportAfresh(shape.write(inputs, shape.few)).result();
    row(
        "%,d %s".formatted(10 * shape.few, shape.description),
        exportAfresh(shape.write(inputs, 10 * shape.few)),
        "%d, in %.0f MB".formatted(shape.few, few.megabytes()),
        few,
        "10 ×");
  }

  private void watch(Path big) throws IOException, InterruptedException {
    Path file = inputs.standIn("watch", big);
    WatchTrial trial =
        WatchTrial.run(options.oxhugo, Files.readString(big), file, site, options.saves);
    table.append(
        "| Save to page, %d saves | 1 | %s (95%% within %s) | %.0f MB after a tenth, %.0f MB at the end | | | | 100 ms, flat |\n"
            .formatted(
                options.saves,
                time(trial.seconds()),
                time(trial.slowSeconds()),
                trial.earlyMegabytes(),
                trial.finalMegabytes()));
  }

  private boolean wanted(String group) {
    return options.groups.contains(group);
  }

  private Export exportAfresh(Path source) throws IOException, InterruptedException {
    return export(emptySite(), quote(source));
  }

  private String emptySite() {
    return quote("find", site, "-mindepth", "1", "-delete");
  }

  private Export export(String prepare, String arguments) throws IOException, InterruptedException {
    String command = quote(options.oxhugo, "export", "--base-dir", site) + " " + arguments;
    Result result = stopwatch.measure(command, prepare, options.runs);
    try (Stream<Path> files = Files.walk(site)) {
      long pages = files.filter(file -> file.toString().endsWith(".md")).count();
      if (pages == 0) {
        throw new IOException(command + " wrote no page\n" + stopwatch.errors());
      }
      return new Export(result, pages);
    }
  }

  private Result goOrg(Path file) throws IOException, InterruptedException {
    return stopwatch.measure(quote("go-org", "render", file, "html"), "true", options.runs);
  }

  private Result bareJvm() throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classes = System.getProperty("java.class.path");
    return stopwatch.measure(
        quote(java, "-cp", classes, BareJvm.class.getName()), "true", options.runs);
  }

  private void row(String work, Export export, String against, Result yardstick, String target) {
    Result ours = export.result();
    table.append(
        "| %s | %d | %s | %.0f MB | %s | %s | %.2f × | %s |\n"
            .formatted(
                work,
                export.pages(),
                time(ours),
                ours.megabytes(),
                against,
                time(yardstick),
                ours.seconds() / yardstick.seconds(),
                target));
  }

  private void print() {
    if (table.isEmpty()) {
      return;
    }
    System.out.println(
        "| Work | Pages | oxhugo | Peak memory | Against | Its time | Ratio | Target |");
    System.out.println("|---|--:|--:|--:|---|--:|--:|---|");
    System.out.println(table);
    System.out.printf(
        "Medians of %d runs of the whole process. Java %s, %s on %s, %d cores.%n",
        options.runs,
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
  }

  private static String time(Result result) {
    return time(result.seconds()) + (result.status() == 0 ? "" : " (exit " + result.status() + ")");
  }

  private static String time(double seconds) {
    return seconds < 1 ? "%.0f ms".formatted(seconds * 1000) : "%.2f s".formatted(seconds);
  }

  private static String size(Path file) throws IOException {
    return "%.1f MB".formatted(Files.size(file) / 1e6);
  }
}
