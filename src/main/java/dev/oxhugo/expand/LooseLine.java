package dev.oxhugo.expand;

import dev.oxhugo.org.parse.DocumentScanner;
import dev.oxhugo.org.tree.Document;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.CharacterNames;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A line that a person reads as one of the keywords or properties that decide a page's fate,
 * whether or not Org does. See {@link NearMiss}.
 *
 * @param lead how the line should start, such as {@code #+hugo_draft:}
 * @param value what follows the name, as written
 */
public record LooseLine(Key key, String lead, String written, String value, Position at) {
  /** What a line may be meant to be. */
  enum Key {
    EXCLUDE_TAGS,
    FILETAGS,
    HUGO_DRAFT,
    AUTHOR,
    DATE,
    DESCRIPTION,
    EXPORT_FILE_NAME,
    OPTIONS,
    SELECT_TAGS,
    SETUPFILE,
    TITLE,
    TODO;

    private static final List<Key> PROTECTIVE = List.of(EXCLUDE_TAGS, FILETAGS, HUGO_DRAFT);
    private static final List<Key> ALL = List.of(values());

    private final String letters = NearMiss.letters(name());

    /** The names of keywords and of properties, which start with EXPORT_, get mixed up. */
    static @Nullable Key resembledBy(String name) {
      String typed = NearMiss.letters(name);
      boolean prefixed = typed.startsWith("export");
      for (Key key : ALL) {
        if (NearMiss.lettersResemble(typed, key.letters)
            || (prefixed
                && PROTECTIVE.contains(key)
                && NearMiss.lettersResemble(typed.substring("export".length()), key.letters))) {
          return key;
        }
      }
      return null;
    }
  }

  /** Whether the name of a keyword or property is that of a draft's, or a slip of it. */
  public static boolean namesDraft(String name) {
    return Key.resembledBy(name) == Key.HUGO_DRAFT;
  }

  /** The lines that set tags, and those with a slip in their name, but for examples in blocks. */
  public static List<LooseLine> in(Document document) {
    String text = document.source().text();
    NavigableMap<Integer, LooseLine> candidates = new TreeMap<>();
    for (int at : document.landmarks().hashLines()) {
      if (!Strings.startsWithIgnoreCase(text, at, "#+begin_")
          && !Strings.startsWithIgnoreCase(text, at, "#+end_")) {
        LooseLine line = read(new Position(document.source(), at));
        if (line != null
            && (!line.isNamedRight() || line.key == Key.EXCLUDE_TAGS || line.key == Key.FILETAGS)) {
          candidates.put(at, line);
        }
      }
    }
    if (candidates.isEmpty()) {
      return List.of();
    }
    List<LooseLine> lines = new ArrayList<>();
    Entry top = Entry.top(document, new Keywords(List.of()));
    for (Element element :
        DocumentScanner.near(document, List.copyOf(candidates.keySet()), Element.class)) {
      if ((element instanceof Keyword || element instanceof Paragraph)
          && !OrgFile.descend(top, document.headlines(), element.span().begin()).isCommented()) {
        int begin = Math.max(element.span().begin(), element.affiliated().end());
        lines.addAll(candidates.subMap(begin, element.span().end()).values());
      }
    }
    return lines;
  }

  static @Nullable LooseLine of(NodeProperty property) {
    Key key = Key.resembledBy(property.key());
    if (key != Key.EXCLUDE_TAGS && key != Key.HUGO_DRAFT) {
      return null;
    }
    return new LooseLine(
        key,
        ":" + Options.PREFIX + key + ":",
        ":" + property.key() + ": " + property.value(),
        property.value(),
        property.span().start());
  }

  /** The name ends at something like a colon, or, if that is missing, with the first word. */
  private static @Nullable LooseLine read(Position hash) {
    String text = hash.source().text();
    String line =
        text.substring(hash.offset(), Strings.lineEnd(text, hash.offset())).stripTrailing();
    for (String ends : List.of(":=;" + NearMiss.WIDE_COLON, " \t\u00a0\u3000")) {
      int end = "#+".length();
      while (end < line.length() && ends.indexOf(line.charAt(end)) < 0) {
        end++;
      }
      Key key = Key.resembledBy(line.substring("#+".length(), end));
      if (key != null) {
        int start = Strings.skipBlanks(text, Strings.lineStart(text, hash.offset()));
        String written = text.substring(start, hash.offset()) + line;
        return new LooseLine(
            key, "#+" + Strings.lower(key.name()) + ":", written, line.substring(end), hash);
      }
    }
    return null;
  }

  boolean isNamedRight() {
    return Strings.startsWithIgnoreCase(written, 0, lead);
  }

  /** Whether Org sees the name and the words that a person does. */
  boolean isUnderstood() {
    return isNamedRight() && words().equals(Strings.words(written.substring(lead.length())));
  }

  List<String> words() {
    return NearMiss.words(value);
  }

  /** The error for a post that this line was meant to protect, and how it should read. */
  Problem error(String correctValue) {
    return NearMiss.error(at, written, lead + " " + correctValue);
  }

  /** Anyone may invent a keyword, so a name counts as a slip only if the real one is missing. */
  public void warnIfIgnored(Keywords keywords, Problems problems) {
    if (!isNamedRight()
        && key != Key.EXCLUDE_TAGS
        && key != Key.HUGO_DRAFT
        && keywords.first(key.name()) == null) {
      String name = written.substring(0, written.length() - value.length());
      problems.warning(
          ProblemKind.UNKNOWN_KEYWORD,
          at.locate(),
          "`"
              + CharacterNames.revealed(Strings.lower(name))
              + (value.startsWith(":") ? ":" : "")
              + "` means nothing to oxhugo and was ignored; did you mean `"
              + lead
              + "`?");
    }
  }
}
