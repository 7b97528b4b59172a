package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses plain lists and their items. */
final class ListParser {
  private final Buffer in;
  private final Closers closers;
  private final ElementParser elements;

  ListParser(Buffer in, Closers closers, ElementParser elements) {
    this.in = in;
    this.closers = closers;
    this.elements = elements;
  }

  PlainList parse(ElementStart start, @Nullable ItemEnds outer) {
    ItemEnds ends = outer != null ? outer : new ItemEnds(in, closers, start.limit());
    int indentation = in.indentation(start.line());
    List<Item> items = new ArrayList<>();
    int line = start.line();
    do {
      int end = ends.of(line);
      items.add(item(line, end, ends));
      line = end;
    } while (ends.startsItem(line) && in.indentation(line) == indentation);
    PlainList.Type type = PlainList.Type.ORDERED;
    if (!Chars.isAsciiAlnum(in.at(start.first()))) {
      type = items.get(0).tag() == null ? PlainList.Type.UNORDERED : PlainList.Type.DESCRIPTIVE;
    }
    Span span = line > start.limit() ? in.span(start.begin(), line) : start.spanTo(in, line);
    return new PlainList(span, start.affiliated(), type, List.copyOf(items));
  }

  private Item item(int begin, int end, ItemEnds ends) {
    int first = in.skipBlanks(begin);
    int lineEnd = in.lineEnd(first);
    int bulletEnd = Lines.bulletEnd(in, first);
    int at = in.skipBlanks(bulletEnd);
    int counter = -1;
    if (in.has(at, "[@")) {
      int value = in.hasWord(at + 2, "start:") ? at + 8 : at + 2;
      boolean letter = Chars.isAsciiLetter(in.at(value));
      int close = letter ? value + 1 : in.skipDigits(value);
      if (close > value && in.at(close) == ']') {
        counter =
            letter
                ? Character.toUpperCase(in.at(value)) - 'A' + 1
                : Strings.leadingNumber(in.text, value);
        at = in.skipBlanks(close + 1);
      }
    }
    Item.Checkbox checkbox = checkbox(at);
    if (checkbox != null) {
      at = in.skipBlanks(at + 3);
    }
    List<Inline> tag = null;
    int separator = Chars.isAsciiAlnum(in.at(first)) ? -1 : tagSeparator(at, lineEnd);
    if (separator >= 0) {
      tag = ObjectParser.parse(in, at, separator, Restriction.TITLE);
      at = separator + 3;
    }
    int text = in.skipWhitespace(at, end);
    boolean sameLine = text < lineEnd;
    int contentsEnd = begin;
    List<Element> children = List.of();
    if (text != end) {
      contentsEnd = in.backOverBlankLines(end, text);
      children = elements.elements(sameLine ? text : in.lineStart(text), contentsEnd, ends);
    }
    // Org counts an empty item's own line among the blank lines after it.
    int postBlank = 0;
    for (int line = contentsEnd; line < end; line = in.nextLine(line)) {
      postBlank++;
    }
    return new Item(
        in.span(begin, end),
        in.slice(first, bulletEnd),
        counter,
        checkbox == null ? Item.Checkbox.NONE : checkbox,
        tag,
        sameLine,
        postBlank,
        children);
  }

  /** Null without a box. Org takes {@code [x]} for a box but gives it no state. */
  private Item.@Nullable Checkbox checkbox(int at) {
    if (in.at(at) != '[' || in.at(at + 2) != ']' || !Chars.isBlankOrNewline(in.at(at + 3))) {
      return null;
    }
    return switch (in.at(at + 1)) {
      case ' ' -> Item.Checkbox.OFF;
      case '-' -> Item.Checkbox.PARTIAL;
      case 'X' -> Item.Checkbox.ON;
      case 'x' -> Item.Checkbox.NONE;
      default -> null;
    };
  }

  /** The blank before the last {@code ::} that stands alone on the line, or -1. */
  private int tagSeparator(int from, int lineEnd) {
    char[] chars = in.chars;
    for (int at = lineEnd - 3; at >= from; at--) {
      if (chars[at + 1] == ':'
          && chars[at + 2] == ':'
          && Chars.isBlank(chars[at])
          && Chars.isBlankOrNewline(in.at(at + 3))) {
        return at;
      }
    }
    return -1;
  }
}
