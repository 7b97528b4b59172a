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
import dev.oxhugo.site.Post;
import dev.oxhugo.util.Workers;
import java.nio.file.Path;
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

  private final Request request;

  private final Progress progress;
  private final Map<Object, Object> parsed = new ConcurrentHashMap<>();
  private final InputReader inside;
  private final Map<Path, Optional<WrittenPage>> pages = new ConcurrentHashMap<>();

  /** The request's working folder is the one to migrate. */
  public TrialRunner(Request request, Progress progress) {
    this.progress = progress;
    this.request = request;
    this.inside = InputReader.confinedTo(request.workingFolder());
  }

  public List<Post> posts(SettingsDraft draft) {
    return sources(withoutPandoc(request.paths()), draft).posts();
  }

  /** Renders every post. */
  public Trial run(SettingsDraft draft) {
    Sources sources = sources(withoutPandoc(request.paths()), draft);
    return compare(sources, sources.posts());
  }

  /** Renders the posts of some earlier comparisons again. */
  public Trial run(SettingsDraft draft, List<Comparison> sample) {
    Set<String> wanted = sample.stream().map(Comparison::key).collect(Collectors.toSet());
    // Once the draft names the sources, links reach the other files without their being given.
    List<Path> files = sample.stream().map(Comparison::source).distinct().toList();
    Sources sources =
        sources(withoutPandoc(request.paths().isEmpty() ? files : request.paths()), draft);
    return compare(
        sources,
        sources.posts().stream().filter(post -> wanted.contains(Comparison.key(post))).toList());
  }

  public Rehearsal rehearse(SettingsDraft draft) {
    Sources sources = sources(request, draft);
    ExportResult result =
        Exporter.of(sources).dryRun(true).release(true).onProgress(progress).run();
    return new Rehearsal(new Trial(sources, compare(result.posts())), result);
  }

  private List<Comparison> compare(List<RenderedPost> rendered) {
    Comparison[] compared = new Comparison[rendered.size()];
    Workers.forEach(compared.length, index -> compared[index] = compare(rendered.get(index)));
    return List.of(compared);
  }

  private Trial compare(Sources sources, List<Post> posts) {
    return new Trial(sources, compare(ExportSteps.render(posts, progress)));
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

  /** A process for each post in each trial would take minutes, and tell of no setting. */
  private Request withoutPandoc(List<Path> paths) {
    return Request.of(request.workingFolder(), paths)
        .withConfine(request.confine())
        .withEnvironment(request.environment())
        .withSettings(List.of(CitationSettings.PANDOC_CITATIONS.key() + "=false"));
  }

  private Sources sources(Request request, SettingsDraft draft) {
    Path file = request.resolve(Path.of(SettingsLoader.CONFIG_NAME));
    return new Sources(
        request, new TrialReader(request.inputReader(), file, draft.text(), parsed), progress);
  }
}
