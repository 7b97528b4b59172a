package dev.oxhugo.page.assets;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Origin;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.PagePath;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Urls;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides where the local files that one page links to go, and what the page calls them. */
public final class Assets {
  private static final String STATIC = "static";

  private final Post post;
  private final Settings settings;
  private final Problems problems;
  private final Disk disk;
  private final Map<Path, String> suffixes;
  private final Map<Path, Asset> needed = new LinkedHashMap<>();
  private final List<Path> filesRead = new ArrayList<>();

  /** {@code suffixes} has what to add to the names of files whose usual place is taken. */
  public Assets(Post post, Settings settings, Map<Path, String> suffixes, Problems problems) {
    this.suffixes = suffixes;
    this.post = post;
    this.settings = settings;
    this.problems = problems;
    this.disk = post.project().disk();
  }

  public List<Asset> needed() {
    return List.copyOf(needed.values());
  }

  /** The files whose text went into the page, and the missing ones that it links to. */
  public List<Path> filesRead() {
    return filesRead;
  }

  /** The text of a linked file. Throws a {@code ProblemException} if it cannot be read. */
  public String read(String written, Position at) {
    Path file = existing(written);
    if (file == null) {
      throw new ProblemException(
          ProblemKind.MISSING_IMAGE,
          at.locate(),
          "the image " + written + " does not exist, so it cannot be inlined; check its path");
    }
    filesRead.add(file);
    return post.project().reader().read(file, at.locate(), problems).text();
  }

  /** The address for a link to a local file; the path as written if there is nothing to copy. */
  public String addressOf(String written, boolean image, Position at) {
    Path file = existing(written);
    if (file == null) {
      Path awaited = FileNames.resolve(Urls.decode(written), post.file().folder());
      if (awaited != null) {
        filesRead.add(awaited);
      }
      if (image && !isServed(written)) {
        problems.warning(
            ProblemKind.MISSING_IMAGE,
            at.locate(),
            "the image "
                + written
                + " does not exist; check its path, which starts at this file's folder");
      }
      return written;
    }
    if (!disk.isFile(file) || !isCopied(FileNames.extension(FileNames.name(file)), written)) {
      return settings.get(NoteSettings.SOURCE_URL).isEmpty() || written.startsWith("/")
          ? written
          : inRepository(file);
    }
    if (!post.project().reader().allows(file)) {
      post.project().reader().checkAllowed(file, at.locate());
    }
    return place(disk.real(file), FileNames.name(file), image, at);
  }

  /** The file or folder that a link's path names, if it is there. */
  private @Nullable Path existing(String written) {
    Path decoded = FileNames.resolve(Urls.decode(written), post.file().folder());
    if (decoded != null && disk.exists(decoded)) {
      return decoded;
    }
    Path literal =
        written.indexOf('%') < 0 ? null : FileNames.resolve(written, post.file().folder());
    return literal != null && disk.exists(literal) ? literal : null;
  }

  /** The address of a file under {@code source-url}, which stands for the folder that set it. */
  public String inRepository(Path file) {
    Origin origin = settings.origin(NoteSettings.SOURCE_URL);
    Path root =
        origin.layer() == Origin.Layer.CONFIG_FILE && origin.at() != null
            ? origin.at().locate().file().getParent()
            : null;
    for (Path above = post.file().folder(); above != null; above = above.getParent()) {
      if (disk.exists(above.resolve(".git"))) {
        root = above;
        break;
      }
    }
    String base = settings.get(NoteSettings.SOURCE_URL);
    return (base.endsWith("/") ? base : base + "/")
        + Urls.encode(
            FileNames.relative(root != null ? root : post.path().site().folder(), file), "/");
  }

  /** Copies the files that a resource's {@code :src} pattern matches into the bundle. */
  public void addResources(String pattern, Position at) {
    if (!post.path().inBundle()) {
      return;
    }
    for (String name : Wildcards.expand(pattern, post.file().folder(), disk)) {
      Path file = post.file().folder().resolve(name).normalize();
      if (disk.isFile(file) && isCopied(FileNames.extension(name), name)) {
        post.project().reader().checkAllowed(file, at.locate());
        need(file, post.path().directory().resolve(name).normalize());
      }
    }
  }

  private boolean isCopied(String extension, String written) {
    for (String allowed : settings.get(SiteSettings.COPIED_EXTENSIONS)) {
      if (allowed.equalsIgnoreCase(extension)) {
        return true;
      }
    }
    // A path from the root is more often an address on the site than a file to publish.
    return settings.get(NoteSettings.PLAIN_NOTES)
        && !written.startsWith("/")
        && !extension.equalsIgnoreCase("org")
        && !extension.equals("gpg");
  }

  private String place(Path file, String name, boolean image, Position at) {
    PagePath page = post.path();
    Path site = disk.realFolder(page.site().folder());
    Path staticFolder = disk.realFolder(staticFolder(site));
    Path bundle = page.inBundle() ? disk.realFolder(page.directory()) : null;
    if (bundle != null && file.startsWith(bundle)) {
      return FileNames.relative(bundle, need(file, file));
    }
    if (file.startsWith(staticFolder)) {
      return "/" + FileNames.relative(staticFolder, need(file, file));
    }
    String underStatic = after(file, STATIC, site);
    if (underStatic != null) {
      return "/"
          + FileNames.relative(
              staticFolder(site), need(file, staticFolder(site).resolve(underStatic)));
    }
    if (bundle != null) {
      String inside =
          after(file, page.folder().isEmpty() ? "_home" : FileNames.base(page.folder()), null);
      Path folder = disk.realFolder(post.file().folder());
      String relative =
          inside != null
              ? inside
              : file.startsWith(folder) ? FileNames.relative(folder, file) : name;
      return FileNames.relative(page.directory(), need(file, page.directory().resolve(relative)));
    }
    boolean processed = image && !settings.get(SiteSettings.ASSETS_DIR).isEmpty();
    Path root = processed ? site.resolve("assets") : staticFolder(site);
    Path copy =
        FileNames.resolve(
            "./"
                + settings.get(
                    processed ? SiteSettings.ASSETS_DIR : SiteSettings.STATIC_SUBDIRECTORY)
                + "/"
                + name,
            root);
    if (copy == null) {
      throw new ProblemException(
          ProblemKind.BAD_FILE_NAME,
          at.locate(),
          "the folder that this file would be copied to has an impossible name");
    }
    return "/"
        + FileNames.relative(root, need(file, processed && file.startsWith(root) ? file : copy));
  }

  /**
   * The part of a path below its first folder of some name, not counting those that hold the site.
   */
  private static @Nullable String after(Path file, String folderName, @Nullable Path site) {
    int first = site != null && file.startsWith(site) ? site.getNameCount() : 0;
    for (int i = first; i < file.getNameCount() - 1; i++) {
      if (file.getName(i).toString().equals(folderName)) {
        return file.subpath(i + 1, file.getNameCount()).toString().replace(File.separatorChar, '/');
      }
    }
    return null;
  }

  private Path staticFolder(Path site) {
    Path folder =
        FileNames.resolve(post.path().site().config().staticDir(post.project().problems()), site);
    return folder != null ? folder : site.resolve(STATIC);
  }

  private Path need(Path from, Path wanted) {
    String suffix = suffixes.get(from);
    String name = FileNames.name(wanted);
    String stem = FileNames.withoutExtension(name);
    Path to =
        suffix == null || from.equals(wanted)
            ? wanted
            : wanted.resolveSibling(stem + suffix + name.substring(stem.length()));
    Asset earlier = needed.putIfAbsent(to, new Asset(from, to));
    if (earlier != null && !earlier.from().equals(from)) {
      // Both are handed on, so that the writer can tell whether they differ.
      needed.put(from, new Asset(from, to));
    }
    return to;
  }

  /** Whether a path that names no file here may be an address that the site serves. */
  private boolean isServed(String written) {
    Path site = post.path().site().folder();
    if (written.contains("://") || written.startsWith("//") || written.contains("{{")) {
      return true;
    }
    String address =
        written.startsWith("/")
            ? "." + written
            : "./"
                + post.path().folder()
                + "/"
                + (post.path().isIndex() ? "" : post.path().name() + "/")
                + written;
    for (Path root :
        List.of(staticFolder(site), post.path().contentFolder(), site.resolve("assets"))) {
      for (String candidate : List.of(address, "./" + written)) {
        Path file = FileNames.resolve(Urls.decode(candidate), root);
        if (file != null && disk.isFile(file)) {
          return true;
        }
      }
    }
    return false;
  }
}
