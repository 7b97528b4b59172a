package dev.oxhugo.scaffold;

import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.type.PostTemplate;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Starts a post. */
public final class NewPost {
  private static final String DEFAULT_TEMPLATE = "default";

  private final PostRequest wanted;
  private final Problems problems;
  private final Workspace workspace;
  private final Draft draft;

  /**
   * A post that was added.
   *
   * @param privateUntil the tags of which it needs one to be exported; "" if it needs none
   */
  public record Added(Location start, String privateUntil) {}

  private NewPost(Request request, PostRequest wanted, Problems problems) {
    this.wanted = wanted;
    this.problems = problems;
    Capture capture = Capture.of(wanted.title());
    this.workspace = new Workspace(request, startingFolder(request, wanted.file()), problems);
    PostTemplate template =
        template(workspace.settings().get(SiteSettings.TEMPLATES), wanted.template(), capture);
    List<String> tags = new ArrayList<>(template.tags());
    tags.addAll(wanted.tags());
    this.draft =
        new Draft(
            capture,
            wanted.name() == null
                ? DraftName.ofTitle(capture.title())
                : DraftName.parse(wanted.name()),
            workspace.settings().get(NoteSettings.ROAM_NODES) ? UUID.randomUUID().toString() : null,
            wanted.bundle() || template.bundle(),
            tags,
            template,
            request.environment().now());
  }

  /**
   * Adds the post. The request gives the folder, settings and time.
   *
   * @param problems gains the warnings
   * @throws ProblemException or {@link ScaffoldException} if it cannot, with no file changed
   */
  public static Added create(Request request, PostRequest wanted, Problems problems) {
    return CaptureLock.take(() -> new NewPost(request, wanted, problems).create());
  }

  private Added create() {
    boolean asFile = wanted.asFile() || (draft.template().asFile() && wanted.under() == null);
    Location start = (asFile ? ownFile() : subtree()).apply();
    if (!workspace.exports(start.file())) {
      problems.warning(
          ProblemKind.NEW_POST,
          start,
          "a plain `oxhugo export` does not read this file; add it to `sources` in oxhugo.toml");
    }
    String language = draft.name().language();
    if (!language.isEmpty() && workspace.lacksLanguage(language)) {
      problems.warning(
          ProblemKind.NEW_POST,
          start,
          "Hugo's configuration has no language `" + language + "`; add it under `languages`");
    }
    return new Added(start, missingTags(start));
  }

  private String missingTags(Location start) {
    if (!PublishTags.of(workspace.settings()).areRequired()) {
      return "";
    }
    Post added = null;
    for (Post post : workspace.read(start.file()).project().open(start.file()).posts()) {
      added = post.span().locate().line() <= start.line() ? post : added;
    }
    return added != null && added.state() == Post.State.PRIVATE
        ? PublishTags.of(added.options().settings()).describe()
        : "";
  }

  private FileEdit ownFile() {
    refuseRepeats(workspace.read(null));
    Path given = wanted.file() != null ? wanted.file() : draft.template().file();
    Path file;
    if (given == null || !isOrgFile(given)) {
      file =
          (given == null ? workspace.sourceFolder() : given)
              .resolve(draft.name().ofFile() + ".org");
    } else {
      // A template's file may be inherited from one for subtrees.
      file = wanted.file() != null ? given : given.resolveSibling(draft.name().ofFile() + ".org");
    }
    return FilePost.of(workspace.newFile(file), draft);
  }

  private FileEdit subtree() {
    Path given = wanted.file() != null ? wanted.file() : draft.template().file();
    if (given != null && !isOrgFile(given)) {
      throw new ProblemException(
          ProblemKind.NEW_POST,
          Location.startOf(given),
          "this is no Org file; name one that ends in .org, or add --as-file");
    }
    Sources sources = workspace.read(given);
    refuseRepeats(sources);
    Path file = given != null ? given : workspace.postsFile(sources.files());
    String under = wanted.under() != null ? wanted.under() : draft.template().under();
    under = under == null || under.isBlank() ? null : under.strip();
    if (!FileEdit.exists(file)) {
      if (under != null) {
        throw new ProblemException(
            ProblemKind.NEW_POST,
            Location.startOf(file),
            "this file does not exist, so it has no heading `" + under + "`");
      }
      return SubtreePost.inNewFile(workspace.newFile(file), draft);
    }
    Path real = sources.project().disk().real(file);
    if (FileEdit.exists(real.resolveSibling(".#" + FileNames.name(real)))) {
      problems.warning(
          ProblemKind.NEW_POST,
          Location.startOf(file),
          "Emacs has unsaved changes to this file; saving them there would drop the new post");
    }
    byte[] bytes = sources.project().reader().readBytes(file, Location.startOf(file));
    return SubtreePost.addedTo(sources.project().open(file), bytes, under, draft, problems);
  }

  private void refuseRepeats(Sources sources) {
    List<PostFile> files = sources.files();
    String link = draft.capture().link();
    Optional<Location> captured =
        link.isEmpty() ? Optional.empty() : DuplicateCheck.capture(link, files);
    if (captured.isPresent()) {
      String message = link + " is already captured here";
      if (wanted.name() == null) {
        throw new ProblemException(
            ProblemKind.NEW_POST, captured.get(), message + "; to capture it again, give --name");
      }
      problems.warning(ProblemKind.NEW_POST, captured.get(), message);
    }
    String taken = "the name `" + draft.name().ofFile() + "` is already in use ";
    Optional<Location> post = DuplicateCheck.post(draft.name().ofFile(), files);
    if (post.isPresent()) {
      throw new ProblemException(
          ProblemKind.NEW_POST, post.get(), taken + "here; change the title, or give --name");
    }
    Optional<Path> page =
        workspace
            .contentFolder()
            .flatMap(
                in -> DuplicateCheck.page(draft.name().ofFile(), in, sources.project().disk()));
    if (page.isPresent()) {
      throw new ProblemException(
          ProblemKind.NEW_POST,
          Location.startOf(page.get()),
          taken + "by this page; change the title, give --name, or remove the page if it is stale");
    }
  }

  private static boolean isOrgFile(Path path) {
    return FileNames.isOrg(path.toString()) && !Files.isDirectory(path);
  }

  /** The settings that count are those of the file that is named, as in an export. */
  private static Path startingFolder(Request request, @Nullable Path file) {
    if (file == null) {
      return request.workingFolder();
    }
    return isOrgFile(file) ? Objects.requireNonNull(file.getParent()) : file;
  }

  /** A bookmarklet's template is often a key for Emacs, so it counts only if it is defined. */
  private static PostTemplate template(
      Map<String, PostTemplate> templates, @Nullable String name, Capture capture) {
    if (name == null) {
      return templates.getOrDefault(
          capture.template(), templates.getOrDefault(DEFAULT_TEMPLATE, PostTemplate.EMPTY));
    }
    PostTemplate named = templates.get(name);
    if (named != null) {
      return named;
    }
    String nearest = Suggestions.nearest(name, templates.keySet());
    String advice =
        templates.isEmpty()
            ? "add [templates." + name + "] to oxhugo.toml"
            : "use one of " + String.join(", ", templates.keySet());
    throw new ScaffoldException(
        "unknown template `"
            + name
            + "`; "
            + (nearest == null ? advice : "did you mean `" + nearest + "`?"));
  }
}
