package dev.oxhugo.scaffold;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.site.PagePath;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.notes.RoamProperties;
import dev.oxhugo.text.Strings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;

/** Looks for what a new post would repeat. */
final class DuplicateCheck {
  private static final Set<String> PAGE_EXTENSIONS = Set.of("md", "markdown", "html", "org");

  private DuplicateCheck() {}

  /** A post of this name in any section, since links name a page without its section. */
  static Optional<Location> post(String name, List<PostFile> files) {
    return files.stream()
        .flatMap(file -> file.posts().stream())
        .filter(post -> nameOf(post).equalsIgnoreCase(name))
        .findFirst()
        .map(post -> post.position().locate());
  }

  /** A page or leaf bundle of this name, in or under a folder. */
  static Optional<Path> page(String name, Path folder, Disk disk) {
    for (String child : disk.list(folder)) {
      Path path = FileNames.resolve("./" + child, folder);
      if (path == null || Files.isSymbolicLink(path)) {
        continue;
      }
      String stem = FileNames.withoutExtension(child);
      if (PAGE_EXTENSIONS.contains(Strings.lower(FileNames.extension(child)))
          && inFolder(stem, FileNames.name(folder)).equalsIgnoreCase(name)) {
        return Optional.of(path);
      }
      Optional<Path> below = page(name, path, disk);
      if (below.isPresent()) {
        return below;
      }
    }
    return Optional.empty();
  }

  /** A heading or file whose {@code ROAM_REFS} has this link. */
  static Optional<Location> capture(String link, List<PostFile> files) {
    return files.stream()
        .map(PostFile::file)
        .flatMap(file -> capture(link, file, file.top(), file.document().headlines()).stream())
        .findFirst();
  }

  private static Optional<Location> capture(
      String link, OrgFile file, Entry entry, List<Headline> children) {
    if (RoamProperties.references(file, entry).stream()
        .anyMatch(known -> WebAddress.same(known, link))) {
      Headline headline = entry.headline();
      return Optional.of(
          headline == null ? Location.startOf(file.path()) : headline.span().locate());
    }
    return children.stream()
        .flatMap(child -> capture(link, file, entry.child(child), child.headlines()).stream())
        .findFirst();
  }

  /** A bundle's index goes by the name of its folder, as in {@code rye.de} for {@code index.de}. */
  private static String inFolder(String name, String folder) {
    return name.matches("_?index(\\..*)?")
        ? name.replaceFirst("_?index", Matcher.quoteReplacement(folder))
        : name;
  }

  private static String nameOf(Post post) {
    try {
      PagePath path = post.path();
      return path.inBundle()
          ? inFolder(path.name(), FileNames.lastPart(path.folder()))
          : path.name();
    } catch (ProblemException withoutSite) {
      Headline headline = post.entry().headline();
      String bundle = headline == null ? null : headline.heading().property("EXPORT_HUGO_BUNDLE");
      return bundle != null && post.name().equals("index") ? bundle : post.name();
    }
  }
}
