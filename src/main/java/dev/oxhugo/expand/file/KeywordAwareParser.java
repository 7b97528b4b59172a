package dev.oxhugo.expand.file;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.ExpansionBudget;
import dev.oxhugo.expand.KeywordRun;
import dev.oxhugo.expand.Keywords;
import dev.oxhugo.expand.LooseLine;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.ParsedText;
import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.expand.splice.SplicedSource;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.org.parse.DocumentScanner;
import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.parse.RadioTargets;
import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.org.tree.Document;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Source;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Parses a text, reads its keywords and setup files, and parses it again if they change the syntax.
 */
public final class KeywordAwareParser {
  private static final String SETUP_FILE = "SETUPFILE";

  /** These count even under a COMMENT heading, since Emacs reads them before it drops comments. */
  private static final Set<String> READ_IN_COMMENTS =
      Set.of(
          "EXPORT_FILE_NAME",
          "FILETAGS",
          "HUGO_BASE_DIR",
          "HUGO_BUNDLE",
          "HUGO_SECTION",
          "LINK",
          "SEQ_TODO",
          "TODO",
          "TYP_TODO");

  private final InputReader reader;
  private final Map<Path, SetupFile> setupFiles = new ConcurrentHashMap<>();

  /** A setup file as it is written, before the setup files that it names are read. */
  private record SetupFile(
      List<KeywordRun> runs,
      Keywords keywords,
      List<LooseLine> looseLines,
      List<Problem> problems) {}

  KeywordAwareParser(InputReader reader) {
    this.reader = reader;
  }

  public ParsedText parse(Source source, Settings settings, Problems problems) {
    Syntax plain = syntax(settings, new Keywords(List.of()));
    Document document =
        reader.derive(List.of(source, plain), Document.class, () -> OrgParser.parse(source, plain));
    checkPreamble(document, problems);
    List<Path> read = new ArrayList<>();
    Keywords keywords = withSetupFiles(ownKeywords(document), settings, read, problems);
    List<Assignment> bindings = keywords.all("BIND");
    Syntax syntax = plain;
    if (!bindings.isEmpty() || changesSyntax(keywords)) {
      syntax = syntax(settings.withKeywords(bindings, new Problems()), keywords);
    }
    List<String> radioTargets = radioTargets(document);
    if (!radioTargets.isEmpty()) {
      syntax = syntax.withRadioTargets(new RadioTargets(radioTargets));
    }
    boolean same =
        bindings.isEmpty()
            && radioTargets.isEmpty()
            && syntax.todoKeywords().equals(plain.todoKeywords())
            && keywords.first("LINK") == null;
    List<LooseLine> looseLines = new ArrayList<>(LooseLine.in(document));
    for (Path path : read) {
      SetupFile setup = setupFiles.get(path);
      if (setup != null && !PublishTags.of(settings).mayHide(setup.keywords())) {
        looseLines.addAll(setup.looseLines());
      }
    }
    return new ParsedText(
        same ? document : OrgParser.parse(source, syntax), keywords, syntax, read, looseLines);
  }

  /**
   * The keywords of a section that cannot be parsed are lost, and above the first heading they
   * matter.
   */
  private static void checkPreamble(Document document, Problems problems) {
    Section preamble = document.section();
    try {
      if (preamble != null) {
        preamble.children();
      }
    } catch (ProblemException tooDeep) {
      problems.add(tooDeep.problem());
    }
  }

  public static List<Keyword> ownKeywords(Document document) {
    List<Keyword> keywords = new ArrayList<>();
    Entry top = Entry.top(document, new Keywords(List.of()));
    for (Keyword keyword : DocumentScanner.keywords(document, Keywords::configures)) {
      if (READ_IN_COMMENTS.contains(keyword.key())
          || !OrgFile.descend(top, document.headlines(), keyword.span().begin()).isCommented()) {
        keywords.add(keyword);
      }
    }
    return keywords;
  }

  /** Those that an include or a macro put into an expanded text. */
  public static List<Keyword> broughtKeywords(Document document) {
    List<Keyword> brought = ownKeywords(document);
    brought.removeIf(
        keyword -> SplicedSource.written(document.source(), keyword.span().begin()) != null);
    return brought;
  }

  /**
   * The keywords, with each {@code #+setupfile:} replaced by that file's; {@code read} gains its
   * path.
   */
  public Keywords withSetupFiles(
      List<Keyword> keywords, Settings settings, List<Path> read, Problems problems) {
    List<KeywordRun> all = new ArrayList<>();
    add(runsOf(keywords), settings, read, 0, all, problems);
    return new Keywords(all, List.of());
  }

  /** Each {@code #+setupfile:} line is a run by itself. */
  private static List<KeywordRun> runsOf(List<Keyword> keywords) {
    List<KeywordRun> runs = new ArrayList<>();
    List<Assignment> lines = new ArrayList<>();
    for (int i = 0; i < keywords.size(); i++) {
      Keyword keyword = keywords.get(i);
      int begin = Math.max(keyword.span().begin(), keyword.affiliated().end());
      lines.add(
          new Assignment(
              keyword.key(), keyword.value(), new Position(keyword.span().source(), begin)));
      if (i + 1 == keywords.size()
          || keyword.key().equals(SETUP_FILE)
          || keywords.get(i + 1).key().equals(SETUP_FILE)) {
        runs.add(new KeywordRun(lines));
        lines = new ArrayList<>();
      }
    }
    return runs;
  }

  private void add(
      List<KeywordRun> runs,
      Settings settings,
      List<Path> read,
      int depth,
      List<KeywordRun> all,
      Problems problems) {
    for (KeywordRun run : runs) {
      Assignment keyword = run.firstLine();
      Position at = keyword.at();
      if (!keyword.name().equals(SETUP_FILE)) {
        all.add(run);
      } else if (!keyword.value().isEmpty()) {
        try {
          Path path =
              settings
                  .get(SiteSettings.PATHS)
                  .apply(FileNames.resolve(Strings.unquote(keyword.value()), at.locate()));
          if (depth < ExpansionBudget.MOST_DEPTH
              && !read.contains(path)
              && !path.equals(at.locate().file())) {
            read.add(path);
            SetupFile inside = setupFile(path, at.locate());
            problems.addAll(inside.problems());
            if (PublishTags.of(settings).mayHide(inside.keywords())) {
              throw new ProblemException(
                  ProblemKind.PRIVATE_INCLUDE,
                  at.locate(),
                  "with publish-tags, a file with a #+title: is a note that may be private; remove its title");
            }
            add(inside.runs(), settings, read, depth + 1, all, problems);
          }
        } catch (ProblemException unreadable) {
          // Emacs goes on without a setup file, so the pages are the same.
          problems.warning(
              ProblemKind.SETUP_FILE,
              at.locate(),
              unreadable.problem().message()
                  + " (the setup file was skipped, so what its exclude tags, TODO keywords or options hide is published)");
        }
      }
    }
  }

  private SetupFile setupFile(Path path, Location wantedAt) {
    SetupFile file = setupFiles.get(path);
    if (file == null) {
      Problems found = new Problems();
      Document document = OrgParser.parse(reader.read(path, wantedAt, found), Syntax.STANDARD);
      List<KeywordRun> runs = runsOf(ownKeywords(document));
      file =
          new SetupFile(
              runs, new Keywords(runs, List.of()), LooseLine.in(document), found.toList());
      setupFiles.put(path, file);
    }
    return file;
  }

  private static List<String> radioTargets(Document document) {
    List<String> values = new ArrayList<>();
    for (RadioTarget target : DocumentScanner.radioTargets(document)) {
      values.add(target.value());
    }
    return values;
  }

  private static boolean changesSyntax(Keywords keywords) {
    return keywords.first("TODO") != null
        || keywords.first("SEQ_TODO") != null
        || keywords.first("TYP_TODO") != null
        || keywords.first("LINK") != null;
  }

  private static Syntax syntax(Settings settings, Keywords keywords) {
    List<String> sequences = keywords.values("TYP_TODO");
    sequences.addAll(keywords.values("TODO"));
    sequences.addAll(keywords.values("SEQ_TODO"));
    Map<String, String> abbreviations =
        keywords.linkAbbreviations(settings.get(OrgSettings.LINK_ABBREV_ALIST));
    return Syntax.STANDARD
        .withTodoSequences(
            sequences.isEmpty() ? settings.get(OrgSettings.TODO_KEYWORDS) : sequences)
        .withLinks(settings.get(MarkdownSettings.LINKS).keySet(), abbreviations)
        .withStructure(
            settings.get(OrgSettings.LIST_ALLOW_ALPHABETICAL),
            settings.get(OrgSettings.INLINETASK_MIN_LEVEL));
  }
}
