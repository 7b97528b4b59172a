package dev.oxhugo.cite.bib;

import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Once;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The bibliography and style files of one run, each read once. Safe for many threads. */
public final class BibliographyCache {
  /** The text of a file, with what was wrong in decoding it. */
  private record Decoded(FileSource source, List<Problem> problems) {}

  /** The entries of a file, with what is wrong in them. */
  private record Parsed(Bibliography works, List<Problem> problems) {}

  private final InputReader reader;
  private final Map<Path, Once<Decoded>> texts = new ConcurrentHashMap<>();
  private final Map<Path, Once<Parsed>> files = new ConcurrentHashMap<>();

  public BibliographyCache(InputReader reader) {
    this.reader = reader;
  }

  /** Whether there is such a file. One that --confine hides counts, so that reading it fails. */
  public boolean has(Path file) {
    return !reader.allows(file)
        || reader.journal().note(DiskQuestion.EXISTS, file, Files.exists(file));
  }

  /** Throws a {@code ProblemException} at {@code wantedAt} if the file cannot be read. */
  public FileSource text(Path file, Location wantedAt, Problems problems) {
    try {
      Decoded decoded =
          texts
              .computeIfAbsent(file, unused -> new Once<>())
              .get(
                  () -> {
                    Problems found = new Problems();
                    return new Decoded(
                        reader.read(file, Location.startOf(file), found), found.toList());
                  });
      problems.addAll(decoded.problems());
      return decoded.source();
    } catch (ProblemException unreadable) {
      if (unreadable.problem().kind() == ProblemKind.ENCODING) {
        throw unreadable;
      }
      // The failure is shared, but each post reports it at its own line.
      throw new ProblemException(
          ProblemKind.BAD_BIBLIOGRAPHY, wantedAt, unreadable.problem().message());
    }
  }

  /** Throws like {@link #text}. */
  Bibliography bibliography(Path file, Location wantedAt, Problems problems) {
    FileSource source = text(file, wantedAt, problems);
    Parsed read = files.computeIfAbsent(file, unused -> new Once<>()).get(() -> parse(source));
    problems.addAll(read.problems());
    return read.works();
  }

  private static Parsed parse(FileSource source) {
    Problems problems = new Problems();
    Bibliography works =
        switch (Strings.lower(FileNames.extension(FileNames.name(source.file())))) {
          case "json" -> new Bibliography.Whole(CslJsonReader.read(source, problems));
          case "org" -> new Bibliography.Whole(OrgEntries.read(source, Syntax.STANDARD, problems));
          default -> new BibtexFile(source, problems);
        };
    return new Parsed(works, problems.toList());
  }
}
