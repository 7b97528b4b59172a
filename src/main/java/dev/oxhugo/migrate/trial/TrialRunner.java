package dev.oxhugo.migrate.trial;

import dev.oxhugo.export.ExportResult;
import dev.oxhugo.export.ExportSteps;
import dev.oxhugo.export.Exporter;
import dev.oxhugo.export.Progress;
import dev.oxhugo.export.RenderedPost;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.migrate.draft.SettingsDraft;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.settings.SettingsLoader;
import dev.oxhugo.settings.catalog.CitationSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Environment;
import dev.oxhugo.site.Post;
import dev.oxhugo.util.Workers;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Renders posts as if a draft were the folder's oxhugo.toml. It writes nothing. */
public final class TrialRunner {
  /** What {@code export --dry-run --release} would find, with each post beside its page. */
  public record Rehearsal(Trial trial, ExportResult result) {}

  /** A process for each post in each trial would take minutes, and tell of no setting. */
  private static final List<String> WITHOUT_PANDOC =
      List.of(CitationSettings.PANDOC_CITATIONS.key() + "=false");

  private final Request request;
  private final List<Path> candidates;
  private final Progress progress;
  private final InputReader inside;
  private final Map<Object, Object> parsed = new ConcurrentHashMap<>();
  private final Map<Path, Optional<WrittenPage>> pages = new ConcurrentHashMap<>();

  /** Takes the request to migrate a folder, and the files to try until a draft names sources. */
  public TrialRunner(Request request, List<Path> candidates, Progress progress) {
    this.request = request;
    this.candidates = candidates;
    this.progress = progress;
    this.inside = InputReader.confinedTo(request.workingFolder());
  }

  List<Post> posts(SettingsDraft draft) {
    return sources(draft, List.of(), WITHOUT_PANDOC, request.confine()).posts();
  }

  /** Renders every post. */
  Trial run(SettingsDraft draft) {
    Sources sources = sources(draft, List.of(), WITHOUT_PANDOC, request.confine());
    return compare(sources, ExportSteps.render(sources.posts(), progress));
  }

  /** Renders the posts of some earlier comparisons again. */
  Trial run(SettingsDraft draft, List<Comparison> sample) {
    List<Path> files = sample.stream().map(Comparison::source).distinct().toList();
    Sources sources = sources(draft, files, WITHOUT_PANDOC, request.confine());
    Set<String> wanted = sample.stream().map(Comparison::key).collect(Collectors.toSet());
    List<Post> posts = new ArrayList<>(sources.posts());
    posts.removeIf(post -> !wanted.contains(Comparison.key(post)));
    return compare(sources, ExportSteps.render(posts, progress));
  }

  Rehearsal rehearse(SettingsDraft draft, List<Path> files, boolean confine) {
    Sources sources = sources(draft, files, List.of(), confine);
    ExportResult result =
        Exporter.of(sources).dryRun(true).release(true).onProgress(progress).run();
    return new Rehearsal(compare(sources, result.posts()), result);
  }

  private Trial compare(Sources sources, List<RenderedPost> rendered) {
    Comparison[] compared = new Comparison[rendered.size()];
    Workers.forEach(compared.length, index -> compared[index] = compare(rendered.get(index)));
    return new Trial(sources, List.of(compared));
  }

  private Comparison compare(RenderedPost rendered) {
    Path file;
    try {
      file = rendered.post().pageFile();
    } catch (ProblemException amongItsProblems) {
      return new Comparison(rendered, null, null);
    }
    Optional<WrittenPage> old =
        pages.computeIfAbsent(file, page -> Optional.ofNullable(WrittenPage.read(page, inside)));
    return new Comparison(
        rendered, old.isPresent() || inside.allows(file) ? file : null, old.orElse(null));
  }

  /** Trials take no zone, locale or variable from the machine, so that they hold on any other. */
  private Sources sources(
      SettingsDraft draft, List<Path> files, List<String> overrides, boolean confine) {
    ZonedDateTime now = request.environment().now().withZoneSameInstant(ZoneOffset.UTC);
    // Only once the draft names the sources do links reach the files that are not given.
    Request trial =
        Request.of(request.workingFolder(), draft.sets(SiteSettings.SOURCES) ? files : candidates)
            .withConfine(confine)
            .withSettings(overrides)
            .withEnvironment(new Environment(now, ""));
    Path file = request.resolve(Path.of(SettingsLoader.CONFIG_NAME));
    Map<Object, Object> shared = confine == request.confine() ? parsed : new ConcurrentHashMap<>();
    return new Sources(
        trial, new TrialReader(trial.inputReader(), file, draft.text(), shared), progress);
  }
}
