package dev.oxhugo.output.update;

import dev.oxhugo.output.AssetCopy;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.AtomicFile;
import dev.oxhugo.output.file.Refusal;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Dependencies in GNU Make's syntax, for --depfile. */
public final class Depfile {
  private final Path base;
  private final Map<String, Set<String>> rules = new TreeMap<>();
  private final Set<Path> unnameable = new TreeSet<>();

  /** Paths are written relative to {@code base}, the folder that Make runs in. */
  public Depfile(Path base) {
    this.base = base.toAbsolutePath().normalize();
  }

  /**
   * Says that a file is made from others. Calls for one target add up. A folder as a prerequisite
   * makes Make notice new files in it.
   */
  public void add(Path target, Collection<Path> prerequisites) {
    String name = name(target);
    if (name == null) {
      return;
    }
    Set<String> names = rules.computeIfAbsent(name, unused -> new TreeSet<>());
    for (Path prerequisite : prerequisites) {
      String needed = name(prerequisite);
      if (needed != null && !needed.equals(name)) {
        names.add(needed);
      }
    }
  }

  /** Adds a page, made from its Org file, its assets and {@code otherInputs} such as includes. */
  public void addPage(PageOutput page, Collection<Path> otherInputs) {
    List<Path> inputs = new ArrayList<>(otherInputs);
    inputs.add(page.sourceFile());
    for (AssetCopy asset : page.assets()) {
      inputs.add(asset.from());
    }
    add(page.file(), inputs);
  }

  /** The rules, then an empty rule for each input, so that deleting one does not stop Make. */
  public String text() {
    StringBuilder text = new StringBuilder();
    Set<String> inputs = new TreeSet<>();
    for (Map.Entry<String, Set<String>> rule : rules.entrySet()) {
      text.append(escape(rule.getKey(), true)).append(':');
      for (String input : rule.getValue()) {
        text.append(" \\\n  ").append(escape(input, false));
      }
      text.append('\n');
      inputs.addAll(rule.getValue());
    }
    for (String input : inputs) {
      if (!rules.containsKey(input)) {
        text.append('\n').append(escape(input, true)).append(":\n");
      }
    }
    return text.toString();
  }

  /** Writes the file, even if it is unchanged, so that it can serve Make as a time stamp. */
  public List<Problem> write(Path file) {
    List<Problem> problems = new ArrayList<>();
    for (Path path : unnameable) {
      problems.add(
          Problem.warning(
              ProblemKind.DEPFILE,
              Location.startOf(path),
              "Make has no way to name this file, so the depfile leaves it out; rename it"));
    }
    try {
      AtomicFile.write(file, text().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      problems.add(
          Problem.error(
              ProblemKind.DEPFILE,
              Location.startOf(file),
              "cannot write the depfile: " + Refusal.explain(e)));
    }
    return problems;
  }

  private @Nullable String name(Path file) {
    Path absolute = base.resolve(file).normalize();
    Path drive = base.getRoot();
    Path path = drive != null && absolute.startsWith(drive) ? base.relativize(absolute) : absolute;
    String name = path.toString().replace(File.separatorChar, '/');
    if (name.isEmpty()) {
      return ".";
    }
    if (!isNameable(name)) {
      unnameable.add(absolute);
      return null;
    }
    return name;
  }

  /** Make reads "a(b)" as a member of an archive and "~a" as a home folder, however quoted. */
  private static boolean isNameable(String name) {
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      if (c < ' ' || c == '\\' || c == ';') {
        return false;
      }
    }
    return !name.startsWith("~") && !name.endsWith(")") && !name.endsWith(" ");
  }

  private static String escape(String name, boolean target) {
    StringBuilder out =
        new StringBuilder(name.equals("define") || name.equals("undefine") ? "./" : "");
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      switch (c) {
        case '$' -> out.append("$$");
        case ' ', '#', ':', '*', '?', '[' -> out.append('\\').append(c);
        case '%' -> out.append(target ? "\\%" : "%");
        case '|' -> out.append(target ? "|" : "\\|");
        // Hidden in a function call, it is not taken for an assignment.
        case '=' -> out.append("$(strip =)");
        default -> out.append(c);
      }
    }
    // "&:" would start a rule with grouped targets.
    return target && name.endsWith("&") ? out + " " : out.toString();
  }
}
