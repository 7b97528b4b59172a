package dev.oxhugo.page.assets;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.theme.Template;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.photo.PhotoLocation;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Origin;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.catalog.ThemeSettings;
import dev.oxhugo.settings.catalog.ThemeSettings.ImageAddress;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.SiteLayouts;
import dev.oxhugo.text.Urls;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the local files that one page links to, and gives each its address. */
public final class Assets {

  private final Post post;
  private final Settings settings;
  private final Problems problems;
  private final Disk disk;
  private final AssetPlaces places;
  private final Map<Path, String> suffixes;
  private final Map<Path, Asset> needed = new LinkedHashMap<>();
  private final Map<Path, Path> keptCopies = new HashMap<>();
  private final List<Path> filesRead = new ArrayList<>();

  /** {@code suffixes} has what to add to the names of files whose usual place is taken. */
  public Assets(Post post, Settings settings, Map<Path, String> suffixes, Problems problems) {
    this.suffixes = suffixes;
    this.post = post;
    this.settings = settings;
    this.problems = problems;
    this.disk = post.project().disk();
    this.places = new AssetPlaces(post, settings, ImageAddress.PAGE);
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
    Path made = madeByCode(written);
    Path file = made != null ? post.expand().code().files().get(made) : existing(written);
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
    Path made = madeByCode(written);
    if (made != null) {
      return addressOfKept(
          made, Objects.requireNonNull(post.expand().code().files().get(made)), image, at);
    }
    Path file = existing(written);
    if (file == null) {
      return missing(written, image, at, problems);
    }
    if (!disk.isFile(file) || !isCopied(FileNames.extension(FileNames.name(file)), written)) {
      if (!settings.get(NoteSettings.SOURCE_URL).isEmpty() && !written.startsWith("/")) {
        return inRepository(file);
      }
      if (disk.isFile(file) && !places.isServed(written)) {
        problems.warning(
            ProblemKind.MISSING_FILE,
            at.locate(),
            written
                + " is not copied, so this link leads nowhere; add its extension to external-file-extensions-allowed-for-copying, or set source-url");
      }
      return withoutHomeFolder(written);
    }
    if (!post.project().reader().allows(file)) {
      post.project().reader().checkAllowed(file, at.locate());
    }
    Path real = disk.real(file);
    return copied(real, places.of(real, FileNames.name(file), image, at), at);
  }

  /**
   * The address for an image that the front matter names. What the site serves already, and what
   * names no file, stays as it is.
   *
   * @param meant whether the value is surely meant as an image, so that a missing one is a fault
   */
  public String addressInFrontMatter(
      ImageAddress form, String written, boolean meant, Position at) {
    Path served = places.servedFile(written);
    boolean inBundle =
        served != null && post.path().inBundle() && served.startsWith(post.path().directory());
    if (places.isServed(written) && !inBundle && !written.startsWith("../")) {
      warnIfLocated(served, at);
      return written;
    }
    if (existing(written) == null) {
      return meant ? missingFromFrontMatter(written, at) : written;
    }
    return withBasePath(addressIn(form, written, at), form);
  }

  /**
   * Hugo's functions for URLs leave out the site's folder before a path that starts with a slash.
   */
  private String withBasePath(String address, ImageAddress form) {
    return form == ImageAddress.PAGE && address.startsWith("/")
        ? post.path().site().config().baseUrlPath(post.project().problems()) + address
        : address;
  }

  /** A theme may bring an image, or look for it in a folder of its own choice. */
  private String missingFromFrontMatter(String written, Position at) {
    HugoConfig config = post.path().site().config();
    String base = config.baseUrlPath(post.project().problems());
    boolean themed = config.hasTheme(post.project().problems());
    if (written.startsWith(base + "/") && (themed || !base.isEmpty())) {
      return written;
    }
    Problems found = new Problems();
    String address = missing(written, true, at, found);
    for (Problem problem : found.toList()) {
      problems.add(themed ? problem.asNotice() : problem);
    }
    return address.equals(written) ? written : withBasePath(address, ImageAddress.PAGE);
  }

  /** An image's address in the form that a theme needs. A URL or an unknown name stays as it is. */
  public String addressIn(ImageAddress form, String written, Position at) {
    Path file = existing(written);
    String address = written;
    if (file != null && disk.isFile(file) && isCopied(FileNames.extension(written), written)) {
      post.project().reader().checkAllowed(file, at.locate());
      Path real = disk.real(file);
      AssetPlaces.Place place =
          new AssetPlaces(post, settings, form).of(real, FileNames.name(file), true, at);
      address = Urls.decode(place.addressOf(need(real, place.file(), at)));
    } else {
      warnIfLocated(places.servedFile(written), at);
    }
    if (form == ImageAddress.PAGE || !address.startsWith("/") || address.startsWith("//")) {
      return address;
    }
    String base = post.path().site().config().baseUrlPath(post.project().problems());
    String inSite =
        address.startsWith(base + "/") && file == null ? address.substring(base.length()) : address;
    return form == ImageAddress.SERVER ? base + inSite : inSite.substring(1);
  }

  /**
   * The address that a file would have, when all there is of it is a copy among the kept results.
   */
  public String addressOfKept(Path file, Path kept, boolean image, Position at) {
    Path real =
        disk.realFolder(Objects.requireNonNull(file.getParent())).resolve(FileNames.name(file));
    keptCopies.put(real, kept);
    return copied(real, places.of(real, FileNames.name(file), image, at), at);
  }

  /** The file that a link's path names, if one of the post's blocks makes it. */
  private @Nullable Path madeByCode(String written) {
    Map<Path, Path> made = post.expand().code().files();
    Path file = made.isEmpty() ? null : FileNames.resolve(written, post.file().folder());
    return file != null && made.containsKey(file) ? file : null;
  }

  /** The file or folder that a link's path names, if it is there. */
  private @Nullable Path existing(String written) {
    Path named = resolve(Urls.decode(written));
    Path decoded = named == null ? null : disk.spelling(named);
    if (decoded != null && disk.exists(decoded)) {
      return decoded;
    }
    Path literal = written.indexOf('%') < 0 ? null : resolve(written);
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
        need(file, post.path().directory().resolve(name).normalize(), at);
      }
    }
  }

  private boolean hasCopiedExtension(String extension) {
    for (String allowed : settings.get(SiteSettings.COPIED_EXTENSIONS)) {
      if (allowed.equalsIgnoreCase(extension)) {
        return true;
      }
    }
    return false;
  }

  /** The site's own hook or shortcode is taken to know the site's address; a theme's is not. */
  private static boolean isOwn(@Nullable Template template) {
    return template != null && !template.isOfTheme();
  }

  private boolean isCopied(String extension, String written) {
    if (hasCopiedExtension(extension)
        || (extension.equalsIgnoreCase("ogg")
            && settings.get(MarkdownSettings.MEDIA_PLAYERS)
            && !settings.isSet(SiteSettings.COPIED_EXTENSIONS))) {
      return true;
    }
    // A path from the root is more often an address on the site than a file to publish.
    return settings.get(NoteSettings.PLAIN_NOTES)
        && !written.startsWith("/")
        && !extension.equalsIgnoreCase("org")
        && !extension.equals("gpg");
  }

  private String copied(Path file, AssetPlaces.Place place, Position at) {
    if (place.rooted()) {
      warnOfBaseUrl();
    }
    return place.addressOf(need(file, place.file(), at));
  }

  /** Many writers commit only the copy of a file, so the page goes on linking to that. */
  private String missing(String written, boolean image, Position at, Problems found) {
    Path awaited = resolve(Urls.decode(written).replace('\\', '/'));
    if (awaited != null) {
      filesRead.add(awaited);
    }
    String name = awaited == null ? "" : FileNames.name(awaited);
    boolean copied = isCopied(FileNames.extension(name), written);
    if (places.isServed(written)) {
      warnIfLocated(places.servedFile(written), at);
      return written;
    }
    if (!image && !copied) {
      // Without an extension, it is more likely the address of a page.
      return FileNames.extension(name).isEmpty() ? written : withoutHomeFolder(written);
    }
    // The folders of another machine say nothing of the place in a bundle.
    Path source =
        written.indexOf(':') == 1
            ? FileNames.resolve(
                "../" + written.substring(2).replace('\\', '/'), post.file().folder())
            : awaited;
    Path folder = source == null ? null : source.getParent();
    if (copied && folder != null) {
      AssetPlaces.Place place = places.of(disk.realFolder(folder).resolve(name), name, image, at);
      if (disk.isFile(place.file())) {
        return copied(place.file(), place, at);
      }
    }
    if (image || hasCopiedExtension(FileNames.extension(name))) {
      found.warning(
          image ? ProblemKind.MISSING_IMAGE : ProblemKind.MISSING_FILE,
          at.locate(),
          (image ? "the image " : "the file ")
              + written
              + " does not exist; check its path, which starts at this file's folder");
    }
    return withoutHomeFolder(written);
  }

  /** Such a path leads nowhere on a site, and would tell readers the name of an account. */
  private static String withoutHomeFolder(String written) {
    String path = written.replace('\\', '/');
    return path.matches("(?:[A-Za-z]:|[./]*)/(?:home|Users)/[^/]+/.+")
        ? FileNames.lastPart(path)
        : written;
  }

  private @Nullable Path resolve(String name) {
    return settings.get(SiteSettings.PATHS).resolve(name, post.file().folder());
  }

  /** For a file that lies in the site, where it is the writer's own and is never changed. */
  private void warnIfLocated(@Nullable Path file, Position at) {
    if (file == null
        || settings.get(SiteSettings.KEEP_PHOTO_LOCATIONS)
        || !post.project().reader().allows(file)) {
      return;
    }
    if (PhotoLocation.isIn(file, disk)) {
      post.project().reader().journal().noteUnrepeatable(); // The journal has no hash of it.
      problems.warning(
          ProblemKind.PHOTO_LOCATION,
          at.locate(),
          FileNames.name(file)
              + " tells where it was taken, and Hugo publishes it as it is; move it next to the Org file, so that a copy without the position is made, or set keep-photo-locations = true");
    }
  }

  private Path need(Path file, Path wanted, Position at) {
    Path from = keptCopies.getOrDefault(file, file);
    if (from.equals(wanted)) {
      warnIfLocated(from, at);
    }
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

  /** The warning is about the site's configuration, so a run shows it once. */
  private void warnOfBaseUrl() {
    HugoConfig config = post.path().site().config();
    Problems ofSite = post.project().problems();
    String path = config.baseUrlPath(ofSite);
    if (!path.isEmpty()
        && !config.files().isEmpty()
        && !config.rewritesUrls(ofSite)
        && !isOwn(SiteLayouts.of(post).shortcode(settings.get(ThemeSettings.FIGURE_SHORTCODE)))
        && !isOwn(SiteLayouts.of(post).hook("image"))) {
      problems.warning(
          ProblemKind.BASE_URL,
          Location.startOf(config.files().get(0)),
          "the site lies under "
              + path
              + ", but the addresses of copied images and files start at the server's root, where they are not; set canonifyURLs to true here, or bundle-every-post = true in oxhugo.toml");
    }
  }
}
