package dev.oxhugo.cli;

import dev.oxhugo.cli.Shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A site with two posts in one file. */
public abstract class BlogTestBase {
  static final String BLOG = "content-org/blog.org";
  static final String TWO_POSTS =
      post("Hello", "hello", "First.") + post("Other", "other", "Second.");

  @TempDir Path folder;
  Path site;
  public Shell shell;

  @BeforeEach
  void createSite() throws IOException {
    site = folder.toRealPath().resolve("site");
    shell = new Shell(site).write("hugo.toml", "title = \"Test\"\n").write(BLOG, TWO_POSTS);
  }

  /** Five lines if the text has one. */
  static String post(String heading, String name, String text) {
    return "* "
        + heading
        + "\n:PROPERTIES:\n:EXPORT_FILE_NAME: "
        + name
        + "\n:END:\n"
        + text
        + "\n";
  }

  List<Path> allFiles() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().toList();
    }
  }

  static Result wrongUsage(String message) {
    return new Result(2, "", "oxhugo: error: " + message + "\n");
  }

  /** JSON is YAML. */
  static Map<String, Object> json(Result result) {
    return new org.yaml.snakeyaml.Yaml().load(result.out());
  }

  @SuppressWarnings("unchecked")
  static List<Map<String, Object>> items(Result result, String field) {
    return (List<Map<String, Object>>) json(result).get(field);
  }
}
