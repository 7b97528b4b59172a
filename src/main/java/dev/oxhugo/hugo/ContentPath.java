package dev.oxhugo.hugo;

import dev.oxhugo.text.Strings;
import org.jspecify.annotations.Nullable;

/**
 * A file's place in the one tree that Hugo makes of all its content folders.
 *
 * @param folder as spelled on disk, with a slash before each part; "" at the top
 * @param name the file's name without its language and extension
 * @param language in lower case
 * @param kind Hugo's: home, section, taxonomy, term or page
 * @param root where the file was found; null if in none of the site's content folders
 */
record ContentPath(
    ContentFile file,
    String folder,
    String name,
    String language,
    String kind,
    @Nullable Mount root) {

  boolean isLeafIndex() {
    return name.equalsIgnoreCase("index");
  }

  boolean isBranchIndex() {
    return name.equalsIgnoreCase("_index");
  }

  boolean isIndex() {
    return isLeafIndex() || isBranchIndex();
  }

  /** The path of the page, which for an index is that of its folder. */
  String base() {
    return isIndex() ? folder : folder + "/" + name;
  }

  /** The folder that holds the page or its bundle. */
  String container() {
    return parentOf(base());
  }

  /** The path by which Hugo knows the page; "" is the home page. */
  String key() {
    return normalized(base());
  }

  /** The name of the top folder; "" for a page or a leaf bundle at the top. */
  String section() {
    String holder = isBranchIndex() ? folder : container();
    return holder.isEmpty() ? "" : normalized(Strings.split(holder, '/').get(1));
  }

  static String parentOf(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  static String normalized(String path) {
    return AddressPaths.lower(path).replace(' ', '-');
  }
}
