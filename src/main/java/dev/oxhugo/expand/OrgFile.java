package dev.oxhugo.expand;

import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.org.tree.Document;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Source;
import dev.oxhugo.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A parsed Org file with its keywords. Includes and macros are not expanded yet. */
public final class OrgFile {
  private final Path path;
  private final Settings baseSettings;
  private final ParsedText analysis;
  private final List<Problem> problems;
  private final Path folder;
  private final List<String> openTaskKeywords = new ArrayList<>();
  private final Entry top;
  private final FileIndex index;

  public OrgFile(Path path, Settings baseSettings, ParsedText analysis, List<Problem> problems) {
    this.path = path;
    this.folder = Objects.requireNonNull(path.getParent());
    this.baseSettings = baseSettings;
    this.analysis = analysis;
    this.problems = problems;
    this.top = Entry.top(analysis.document(), analysis.keywords());
    this.index = new FileIndex(analysis.document());
    for (Map.Entry<String, Boolean> keyword : analysis.syntax().todoKeywords().entrySet()) {
      if (!keyword.getValue()) {
        openTaskKeywords.add(keyword.getKey());
      }
    }
    Collections.sort(openTaskKeywords);
  }

  /** Absolute and normalized. */
  public Path path() {
    return path;
  }

  public Path folder() {
    return folder;
  }

  /** Those of its TODO keywords that are no done states, sorted. */
  List<String> openTaskKeywords() {
    return openTaskKeywords;
  }

  /** The settings from below the level of keywords. */
  public Settings baseSettings() {
    return baseSettings;
  }

  public Document document() {
    return analysis.document();
  }

  public Source source() {
    return analysis.document().source();
  }

  public Syntax syntax() {
    return analysis.syntax();
  }

  public Keywords keywords() {
    return analysis.keywords();
  }

  public List<Path> setupFiles() {
    return analysis.setupFiles();
  }

  /** With those of its setup files. */
  public List<LooseLine> looseLines() {
    return analysis.looseLines();
  }

  /** What was wrong in reading it, which matters only to those who export it. */
  public List<Problem> problems() {
    return problems;
  }

  public Entry top() {
    return top;
  }

  public FileIndex index() {
    return index;
  }

  /** The innermost entry that holds an offset. */
  public Entry entryAt(int offset) {
    return descend(top, document().headlines(), offset);
  }

  public static Entry descend(Entry from, List<Headline> headlines, int offset) {
    int next = countEndedBy(offset, headlines);
    if (next == headlines.size() || !headlines.get(next).span().contains(offset)) {
      return from;
    }
    Headline holder = headlines.get(next);
    return descend(from.child(holder), holder.headlines(), offset);
  }

  /** How many of some sibling headlines lie wholly before an offset. */
  public static int countEndedBy(int offset, List<Headline> headlines) {
    int low = 0;
    int high = headlines.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (headlines.get(middle).span().end() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
