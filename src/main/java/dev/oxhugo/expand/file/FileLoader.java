package dev.oxhugo.expand.file;

import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.ParsedText;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.SettingsLoader;
import dev.oxhugo.util.Once;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads and parses each file of a run once. Safe for many threads. */
public final class FileLoader {
  private final InputReader reader;
  private final SettingsLoader settings;
  private final KeywordAwareParser parser;
  private final Map<Path, Once<OrgFile>> files = new ConcurrentHashMap<>();
  private final Map<Path, Decoded> texts = new ConcurrentHashMap<>();

  private record Decoded(FileSource source, List<Problem> problems) {}

  public FileLoader(InputReader reader, SettingsLoader settings) {
    this.reader = reader;
    this.settings = settings;
    this.parser = new KeywordAwareParser(reader);
  }

  public InputReader reader() {
    return reader;
  }

  /** Throws a {@code ProblemException} at {@code wantedAt} if the file cannot be read. */
  public OrgFile load(Path path, Location wantedAt) {
    Once<OrgFile> fresh = new Once<>();
    Once<OrgFile> known = files.putIfAbsent(path, fresh);
    try {
      return (known == null ? fresh : known).get(() -> read(path, wantedAt));
    } catch (ProblemException failure) {
      // Each of those who want the file is told at their own line.
      if (known == null) {
        throw failure;
      }
      return read(path, wantedAt);
    }
  }

  /** The text of a file that is not Org, which many posts may each take a few lines of. */
  public FileSource text(Path path, Location wantedAt, Problems problems) {
    Decoded known = texts.get(path);
    if (known == null) {
      Problems found = new Problems();
      known = new Decoded(reader.read(path, wantedAt, found), found.toList());
      texts.put(path, known);
    }
    problems.addAll(known.problems);
    return known.source;
  }

  public KeywordAwareParser parser() {
    return parser;
  }

  private OrgFile read(Path path, Location wantedAt) {
    Problems problems = new Problems();
    FileSource source = reader.read(path, wantedAt, problems);
    if (!source.text().isEmpty() && !source.text().endsWith("\n")) {
      source = new FileSource(path, source.text() + "\n");
    }
    Settings base = settings.forFile(source, problems);
    ParsedText analysis = parser.parse(source, base, problems);
    return new OrgFile(path, base, analysis, problems.toList());
  }
}
