package dev.oxhugo.settings;

import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.layer.Assignment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A folder of files for a test, with the problems found while reading it. */
public final class SettingsFolder {
  public final Path root;
  public final Problems problems = new Problems();

  public SettingsFolder(Path root) {
    this.root = root;
  }

  public SettingsFolder write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
    return this;
  }

  SettingsLoader loader(String... assignments) {
    return new SettingsLoader(InputReader.confinedTo(root), null, List.of(assignments), null);
  }

  Settings settingsOf(String name, String text, String... assignments) {
    return loader(assignments).forFile(new FileSource(root.resolve(name), text), problems);
  }

  /** Applies keywords written as lines of {@code NAME: value}. */
  Settings keywords(Settings base, String lines) {
    FileSource source = new FileSource(root.resolve("post.org"), lines);
    List<Assignment> assignments = new ArrayList<>();
    int offset = 0;
    for (String line : lines.lines().toList()) {
      String[] parts = line.split(":", 2);
      assignments.add(new Assignment(parts[0], parts[1].trim(), new Position(source, offset)));
      offset += line.length() + 1;
    }
    return base.withKeywords(assignments, problems);
  }

  public List<String> messages() {
    return problems.toList().stream().map(SettingsFolder::brief).toList();
  }

  static String brief(Problem problem) {
    Location at = problem.location();
    return at.file().getFileName()
        + ":"
        + at.line()
        + ": "
        + problem.severity()
        + ": "
        + problem.message();
  }
}
