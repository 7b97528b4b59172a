package dev.oxhugo.page.assets;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.catalog.ThemeSettings.ImageAddress;
import dev.oxhugo.site.PagePath;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.link.SitePages;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides where in the site the copy of a linked file goes. */
final class AssetPlaces {
  private static final String STATIC = "static";

  /**
   * A place for a file.
   *
   * @param root the folder at which its address starts
   * @param rooted whether that is the root of the site, rather than the page's bundle
   */
  record Place(Path file, Path root, boolean rooted) {
    /** The address of the copy, which may have got another name. */
    String addressOf(Path copy) {
      return Urls.ofFile((rooted ? "/" : "") + FileNames.relative(root, copy));
    }
  }

  private final Post post;
  private final Settings settings;
  private final Disk disk;
  private final ImageAddress form;

  AssetPlaces(Post post, Settings settings, ImageAddress form) {
    this.form = form;
    this.post = post;
    this.settings = settings;
    this.disk = post.project().disk();
  }

  /** Takes the real path of a file, which need not exist, and the name by which it is linked. */
  Place of(Path file, String name, boolean image, Position at) {
    PagePath page = post.path();
    Path site = disk.realFolder(page.site().folder());
    Path staticFolder = staticFolder(site);
    boolean usual = form == ImageAddress.PAGE;
    Path bundle = usual && page.inBundle() ? disk.realFolder(page.directory()) : null;
    if (bundle != null && file.startsWith(bundle)) {
      return new Place(file, bundle, false);
    }
    if (form != ImageAddress.ASSETS && file.startsWith(disk.realFolder(staticFolder))) {
      return new Place(file, disk.realFolder(staticFolder), true);
    }
    String underStatic = after(file, STATIC, site);
    if (form != ImageAddress.ASSETS && underStatic != null) {
      return new Place(staticFolder.resolve(underStatic), staticFolder, true);
    }
    if (bundle != null && SitePages.publishesBundleFiles(post)) {
      String inside =
          after(file, page.folder().isEmpty() ? "_home" : FileNames.base(page.folder()), null);
      Path folder = disk.realFolder(post.file().folder());
      String fromOrgFile = file.startsWith(folder) ? FileNames.relative(folder, file) : name;
      String relative = inside != null ? inside : fromOrgFile;
      // Hugo's own templates fail on a resource with one of these in its name.
      String plain =
          (isMovedBranch(page) ? name : relative)
              .replace('%', '-')
              .replace('#', '-')
              .replace('?', '-');
      return new Place(page.directory().resolve(plain), page.directory(), false);
    }
    boolean byDefault = usual && image && !settings.get(SiteSettings.ASSETS_DIR).isEmpty();
    boolean processed = byDefault || form == ImageAddress.ASSETS;
    Path root = processed ? site.resolve("assets") : staticFolder;
    Path copy =
        FileNames.resolve(
            "./"
                + settings.get(
                    byDefault ? SiteSettings.ASSETS_DIR : SiteSettings.STATIC_SUBDIRECTORY)
                + "/"
                + name,
            root);
    if (copy == null) {
      throw new ProblemException(
          ProblemKind.BAD_FILE_NAME,
          at.locate(),
          "the folder that this file would be copied to has an impossible name");
    }
    return new Place(processed && file.startsWith(root) ? file : copy, root, true);
  }

  /** Whether a path that names no file here may be an address that the site serves. */
  boolean isServed(String written) {
    return written.contains("://")
        || written.startsWith("//")
        || written.contains("{{")
        || servedFile(written) != null;
  }

  /** The file in the site that Hugo serves at an address. */
  @Nullable Path servedFile(String written) {
    Path site = post.path().site().folder();
    String page =
        post.path().folder() + "/" + (post.path().isIndex() ? "" : post.path().name() + "/");
    String address = written.startsWith("/") ? "." + written : "./" + page + written;
    for (Path root :
        List.of(staticFolder(site), post.path().contentFolder(), site.resolve("assets"))) {
      for (String candidate : List.of(address, "./" + written)) {
        Path file = FileNames.resolve(Urls.decode(candidate), root);
        if (file != null && disk.isFile(file)) {
          return file;
        }
      }
    }
    return null;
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

  /**
   * A branch bundle does not own its subfolders, so they stay behind if its address is not its
   * path.
   */
  private boolean isMovedBranch(PagePath page) {
    return page.name().startsWith("_index")
        && (!page.name().equals("_index")
            || !page.folder().equals(Strings.lower(page.folder()).replace(' ', '-'))
            || post.options().first("HUGO_SLUG") != null
            || post.options().first("HUGO_URL") != null);
  }
}
