package dev.oxhugo.site;

import dev.oxhugo.io.FileNames;
import java.nio.file.Path;

/**
 * Where a post's page goes.
 *
 * @param folder the page's folder within the content folder, without outer slashes
 * @param name the page's file name without {@code .md}
 * @param inBundle whether that folder is a page bundle, and so takes the post's images
 */
public record PagePath(
    Site site, Path contentFolder, String folder, String name, boolean inBundle) {
  public Path directory() {
    return contentFolder.resolve(folder).normalize();
  }

  public Path file() {
    return directory().resolve(name + ".md");
  }

  /** The path that names this page, and no other, in a {@code relref}. */
  public String fullRef() {
    return (folder.isEmpty() ? "/" : "/" + folder + "/") + name + ".md";
  }

  public boolean isIndex() {
    String stem = name.indexOf('.') < 0 ? name : name.substring(0, name.indexOf('.'));
    return stem.equals("index") || stem.equals("_index");
  }

  /** The name by which Hugo finds the page: that of its bundle or its file. */
  public String shortRef() {
    if (!isIndex()) {
      return name;
    }
    return inBundle && !folder.isEmpty() ? FileNames.lastPart(folder) : fullRef();
  }
}
