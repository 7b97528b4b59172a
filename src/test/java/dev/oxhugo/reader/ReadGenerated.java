package dev.oxhugo.reader;

import dev.oxhugo.reader.PostShrinker.Specimen;
import dev.oxhugo.reader.SiteTrial.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** Reads many generated sites and prints the faults by kind. Run by src/dev/read-generated. */
public final class ReadGenerated {
  private static final int PAGES_PER_SITE = 250;

  /** The shortest post with a kind of fault, and the site that it is in. */
  private record Witness(long seed, Path file, Specimen specimen) {}

  private final Path scratch;
  private final Hugo hugo = Hugo.fromProperty();
  private final Map<String, Integer> counts = new TreeMap<>();
  private final Map<String, List<ReaderFault>> warnings = new TreeMap<>();
  private final Map<String, Witness> witnesses = new TreeMap<>();
  private int pages;
  private int faultyPages;
  private int links;

  private ReadGenerated(Path scratch) {
    this.scratch = scratch;
  }

  /** The argument is a folder for the sites. Those with a witness stay in it. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    ReadGenerated run = new ReadGenerated(Files.createDirectories(Path.of(arguments[0])));
    boolean passthrough = run.hugo.hasPassthrough(run.scratch);
    long seed = Long.getLong("reader.seed", 1);
    for (int left = Integer.getInteger("reader.pages", 2000); left > 0; left -= PAGES_PER_SITE) {
      run.read(seed, SiteGenerator.generate(seed, Math.min(left, PAGES_PER_SITE), passthrough));
      seed++;
    }
    run.printWitnesses(passthrough);
    run.warnings.forEach(
        (kind, all) ->
            System.out.printf("-- %d × refused by --strict, %s", all.size(), all.get(0)));
    System.out.printf(
        "%d pages read, %d with a fault; %d links and images followed; %s passthrough%n",
        run.pages,
        run.faultyPages,
        run.links,
        passthrough ? "with and without" : "this Hugo has no");
    System.exit(run.counts.isEmpty() ? 0 : 1);
  }

  private void read(long seed, Map<String, String> files) throws IOException, InterruptedException {
    SiteTrial trial = new SiteTrial(scratch, files);
    Verdict verdict = trial.export().buildAndRead(hugo);
    pages += verdict.pages();
    links += verdict.links();
    faultyPages +=
        (int)
            verdict.faults().stream()
                .map(ReaderFault::post)
                .filter(key -> !key.isEmpty())
                .distinct()
                .count();
    verdict
        .warnings()
        .forEach(
            warning ->
                warnings.computeIfAbsent(warning.kind(), kind -> new ArrayList<>()).add(warning));
    for (ReaderFault fault : verdict.faults()) {
      counts.merge(fault.kind(), 1, Integer::sum);
      OrgPost post = fault.post().isEmpty() ? null : trial.post(fault.post());
      Witness witness =
          post == null
              ? new Witness(seed, trial.folder(), new Specimen("", "", fault, ""))
              : new Witness(seed, post.file(), PostShrinker.isolate(post, fault));
      witnesses.merge(
          fault.kind(),
          witness,
          BinaryOperator.minBy(Comparator.comparingInt(w -> w.specimen().org().length())));
    }
    if (witnesses.values().stream().noneMatch(witness -> witness.seed() == seed)) {
      trial.delete();
    }
  }

  /** Posts are shrunk together if they are of one site, whose configuration they need. */
  private void printWitnesses(boolean passthrough) throws IOException, InterruptedException {
    Map<Long, List<Witness>> groups =
        witnesses.values().stream().collect(Collectors.groupingBy(Witness::seed));
    for (Map.Entry<Long, List<Witness>> group : groups.entrySet()) {
      List<Specimen> specimens = group.getValue().stream().map(Witness::specimen).toList();
      if (!Boolean.getBoolean("reader.unshrunk")) {
        Map<String, String> site =
            SiteGenerator.generate(group.getKey(), PAGES_PER_SITE, passthrough);
        specimens = new PostShrinker(scratch, hugo, site).shrink(specimens);
      }
      for (int i = 0; i < specimens.size(); i++) {
        print(group.getValue().get(i), specimens.get(i));
      }
    }
  }

  private void print(Witness witness, Specimen shrunk) {
    ReaderFault fault = witness.specimen().fault();
    System.out.printf(
        "== %d × %s (seed %d, %s in %s)%n",
        counts.get(fault.kind()),
        fault.kind(),
        witness.seed(),
        fault.post(),
        scratch.toAbsolutePath().relativize(witness.file()));
    if (!shrunk.markdown().isEmpty()) {
      System.out.println("    input:    " + oneLine(shrunk.keywords() + shrunk.org()));
      System.out.println("    Markdown: " + oneLine(shrunk.markdown()));
    }
    System.out.print(shrunk.fault().detail().indent(4));
  }

  private static String oneLine(String text) {
    return text.stripTrailing().replace('\n', '⏎').replace('\t', '⇥').replace("\u200B", "‹ZWSP›");
  }
}
