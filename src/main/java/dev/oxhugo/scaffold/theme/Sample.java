package dev.oxhugo.scaffold.theme;

import java.util.List;

/**
 * A post for Hugo to try.
 *
 * @param type its {@code type}, or ""
 * @param fields lines of TOML for its front matter
 * @param picture where in the site {@link #PICTURE} lies: a folder, or "" for the post's bundle
 */
record Sample(String section, String type, List<String> fields, String body, String picture) {
  /** No theme takes a file of this name for a cover by itself. */
  static final String PICTURE = "oxhugopicture.png";

  static Sample plain(String section) {
    return new Sample(section, "", List.of(), "Some text.", "");
  }

  /** The same with a key set to true, if the key is not "". */
  Sample withFlag(String key) {
    return key.isEmpty() ? this : withField(key + " = true");
  }

  Sample withField(String line) {
    return new Sample(section, type, List.of(line), body, picture);
  }

  Sample withType(String name) {
    return new Sample(section, name, fields, body, picture);
  }

  Sample withBody(String markdown) {
    return new Sample(section, type, fields, markdown, picture);
  }

  Sample withPictureIn(String folder) {
    return new Sample(section, type, fields, body, folder);
  }
}
