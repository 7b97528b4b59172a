package dev.oxhugo.site.typography;

import dev.oxhugo.io.BundledFiles;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.text.Chars;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses a language's quotation marks for the straight ones in a run of objects. */
public final class SmartQuotes {
  // The places in a language's list of marks.
  private static final int OPENING_DOUBLE = 0;
  private static final int CLOSING_DOUBLE = 1;
  private static final int OPENING_SINGLE = 2;
  private static final int CLOSING_SINGLE = 3;
  private static final int APOSTROPHE = 4;

  private static final Map<String, List<String>> MARKS = load();

  private final List<Inline> siblings;
  private final @Nullable List<String> marks;
  private boolean inQuotation;
  private int sibling = -1;
  private int offset;

  public SmartQuotes(List<Inline> siblings, String language) {
    this.siblings = siblings;
    this.marks = MARKS.get(language);
  }

  /**
   * The rendered form of the text at an index, with its quotes curled. Call it for each text, in
   * order.
   */
  public String curl(String rendered, int index) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < rendered.length(); at++) {
      char c = rendered.charAt(at);
      if (c == '\'' || c == '"') {
        out.append(next(index));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  private String next(int index) {
    String text = ((Text) siblings.get(index)).value();
    offset = index == sibling ? offset + 1 : 0;
    sibling = index;
    while (text.charAt(offset) != '"' && text.charAt(offset) != '\'') {
      offset++;
    }
    if (marks == null) {
      return text.substring(offset, offset + 1);
    }
    if (text.charAt(offset) == '"') {
      inQuotation = !inQuotation;
      return marks.get(inQuotation ? OPENING_DOUBLE : CLOSING_DOUBLE);
    }
    char before = offset > 0 ? text.charAt(offset - 1) : neighbour(index - 1, true);
    char after = offset + 1 < text.length() ? text.charAt(offset + 1) : neighbour(index + 1, false);
    boolean opens = (Chars.isSpace(before) || "\"([{<".indexOf(before) >= 0) && isInner(after);
    boolean closes =
        isInner(before)
            && (Chars.isSpace(after) || (Chars.isPunctuation(after) && "([{<".indexOf(after) < 0));
    // Single quotes count as quotation marks only inside double ones.
    if (inQuotation && opens) {
      return marks.get(OPENING_SINGLE);
    }
    return marks.get(inQuotation && closes ? CLOSING_SINGLE : APOSTROPHE);
  }

  /** The character that a sibling shows towards this text; any object counts as a letter. */
  private char neighbour(int index, boolean before) {
    if (index < 0 || index >= siblings.size()) {
      return ' ';
    }
    if (siblings.get(index) instanceof Text text && !text.value().isEmpty()) {
      return text.value().charAt(before ? text.value().length() - 1 : 0);
    }
    return before && siblings.get(index).postBlank() > 0 ? ' ' : 'a';
  }

  private static boolean isInner(char c) {
    return !Chars.isSpace(c) && "\"()[]{}<>".indexOf(c) < 0;
  }

  private static Map<String, List<String>> load() {
    Map<String, List<String>> marks = new HashMap<>();
    for (List<String> row : BundledFiles.rows(SmartQuotes.class, "quotes.tsv")) {
      marks.put(row.get(0), row.subList(1, row.size()));
    }
    return marks;
  }
}
