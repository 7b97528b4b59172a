package dev.oxhugo.run.store;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.run.Job;
import dev.oxhugo.run.Result;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Groups;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The files of kept results: {@code KEY.result}, and beside it {@code KEY.png} or the like. They
 * come with a checkout, so no path is taken from them and no symbolic link among them is followed.
 */
public final class ResultFolder {
  private static final String VERSION_LINE = "oxhugo result 1";
  private static final String ENDING = "result";
  private static final String EXTENSION = "[a-z0-9]{1,16}";
  private static final Pattern NAME =
      Pattern.compile("[0-9a-f]{" + Job.KEY_LENGTH + "}\\." + EXTENSION);
  private static final Pattern HEAD =
      Pattern.compile(VERSION_LINE + "\nsource: (.*)\n(?:file: (" + EXTENSION + ")\n)?(?:\n|\\z)");

  private final Path site;
  private final Path path;
  private final Disk disk;
  private final InputReader reader;

  ResultFolder(Path site, Disk disk, InputReader reader) {
    this.site = site;
    this.path = disk.realFolder(site).resolve(ResultStores.FOLDER);
    this.disk = disk;
    this.reader = reader;
  }

  /** Null if there is none. Throws a {@code ProblemException} if there is one that is of no use. */
  @Nullable Result read(String key, Location wantedAt) {
    Path file = fileOf(key, ENDING);
    if (!disk.exists(file)) {
      return null;
    }
    String text = text(file, wantedAt);
    Matcher head = HEAD.matcher(text);
    if (!head.lookingAt()) {
      throw unusable(file, wantedAt, "is damaged, or comes from a newer oxhugo");
    }
    Path made = head.group(2) == null ? null : fileOf(key, head.group(2));
    if (made != null) {
      checkPlain(made, wantedAt);
    }
    return new Result(text.substring(head.end()), made);
  }

  /** The Org file that a result was made for, or null if it does not say. */
  public @Nullable Path sourceOf(String key) {
    try {
      Path file = fileOf(key, ENDING);
      Matcher head = HEAD.matcher(text(file, Location.startOf(file)));
      return head.lookingAt() ? FileNames.resolve("./" + head.group(1), site) : null;
    } catch (ProblemException unusable) {
      return null;
    }
  }

  /** The files that are named as results are, by key. */
  public Map<String, List<Path>> files() {
    Map<String, List<Path>> files = new TreeMap<>();
    for (String name : disk.real(path).equals(path) ? disk.list(path) : List.<String>of()) {
      if (NAME.matcher(name).matches()) {
        Groups.of(files, name.substring(0, Job.KEY_LENGTH)).add(path.resolve(name));
      }
    }
    return files;
  }

  /** Returns the result as it is now kept. */
  Result write(Job job, Result result) throws IOException {
    for (Path folder : List.of(Objects.requireNonNull(path.getParent()), path)) {
      if (Files.isSymbolicLink(folder)) {
        throw new IOException(folder + " is a symbolic link");
      }
    }
    Files.createDirectories(path);
    String source = FileNames.relative(site, job.origin().source()).replaceAll("\\R", " ");
    String head = VERSION_LINE + "\nsource: " + source + "\n";
    Path made = null;
    if (result.file() != null) {
      String extension = Strings.lower(FileNames.extension(FileNames.name(result.file())));
      extension = extension.matches(EXTENSION) && !extension.equals(ENDING) ? extension : "bin";
      made = fileOf(job.key(), extension);
      replace(made, Files.readAllBytes(result.file()));
      head += "file: " + extension + "\n";
    }
    replace(
        fileOf(job.key(), ENDING),
        (result.text().isEmpty() ? head : head + "\n" + result.text())
            .getBytes(StandardCharsets.UTF_8));
    return new Result(result.text(), made);
  }

  private void replace(Path file, byte[] bytes) throws IOException {
    Path temporary = path.resolve(UUID.randomUUID().toString().replace("-", "") + ".tmp");
    try {
      Files.write(temporary, bytes, StandardOpenOption.CREATE_NEW);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private Path fileOf(String key, String extension) {
    return path.resolve(key + "." + extension);
  }

  /** Git may have changed the line ends. */
  private String text(Path file, Location wantedAt) {
    checkPlain(file, wantedAt);
    return new String(reader.readBytes(file, wantedAt), StandardCharsets.UTF_8)
        .replace("\r\n", "\n");
  }

  private void checkPlain(Path file, Location wantedAt) {
    if (!disk.isFile(file)) {
      throw unusable(file, wantedAt, "is missing");
    }
    if (!disk.real(file).equals(file)) {
      throw unusable(file, wantedAt, "is reached through a symbolic link");
    }
    reader.checkAllowed(file, wantedAt);
  }

  private static ProblemException unusable(Path file, Location wantedAt, String reason) {
    return new ProblemException(
        ProblemKind.KEPT_RESULT,
        wantedAt,
        "the kept result " + file + " " + reason + ", so it was not used; make it anew with --run");
  }
}
