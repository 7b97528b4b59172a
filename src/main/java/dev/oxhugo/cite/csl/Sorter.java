package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.csl.CSLDate;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLName;
import de.undercouch.citeproc.helper.AlphanumComparator;
import dev.oxhugo.cite.csl.citeproc.CompiledStyle;
import dev.oxhugo.cite.csl.citeproc.CslToken;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Orders items by the {@code <sort>} of a citation or a bibliography. */
final class Sorter implements Comparator<CitedWork> {
  private final Engine engine;
  private final List<Element> keys;
  private @Nullable AlphanumComparator alphabet;
  private final IdentityHashMap<CitedWork, List<String>> values = new IdentityHashMap<>();

  Sorter(Engine engine, @Nullable Element section) {
    Element sort = section == null ? null : Xml.child(section, "sort");
    this.engine = engine;
    this.keys = sort == null ? List.of() : Xml.children(sort);
  }

  /** Whether the list counts down from the work that was cited last. */
  boolean countsDown() {
    return !keys.isEmpty()
        && keys.get(0).getAttribute("variable").equals("citation-number")
        && isDescending(keys.get(0));
  }

  @Override
  public int compare(CitedWork first, CitedWork second) {
    for (int i = 0; i < keys.size(); i++) {
      String one = values.computeIfAbsent(first, this::valuesOf).get(i);
      String other = values.computeIfAbsent(second, this::valuesOf).get(i);
      int direction = isDescending(keys.get(i)) ? -1 : 1;
      int order =
          one.isEmpty() || other.isEmpty()
              ? Boolean.compare(one.isEmpty(), other.isEmpty())
              : compare(one, other) * direction;
      if (order != 0) {
        return order;
      }
    }
    // Works that tie keep the order of their numbers, and so of their year suffixes.
    return keys.isEmpty() ? 0 : Integer.compare(first.number, second.number);
  }

  /** Word by word, so that "Li, Zhe" comes before "Lia, Ann". */
  private int compare(String one, String other) {
    return Arrays.compare(one.split(" ", -1), other.split(" ", -1), this::compareWords);
  }

  /** Java takes some 15 ms to build a collator, which years and English words do not need. */
  private int compareWords(String one, String other) {
    if (one.equals(other)
        || (one.length() == other.length() && Strings.isDigits(one + other))
        || (isAsciiLetters(one + other) && engine.language().getLanguage().equals("en"))) {
      return one.compareTo(other);
    }
    if (alphabet == null) {
      alphabet = new AlphanumComparator(engine.language());
    }
    return alphabet.compare(one, other);
  }

  private static boolean isAsciiLetters(String word) {
    return word.chars().allMatch(c -> c >= 'a' && c <= 'z');
  }

  private List<String> valuesOf(CitedWork item) {
    List<String> found = new ArrayList<>();
    for (Element key : keys) {
      CSLItemData data = item.forList(engine.demotesParticles(false));
      CompiledStyle style = engine.compiled(RenderCondition.of(RenderCondition.Use.SORTING), data);
      List<CslToken> value =
          key.hasAttribute("macro")
              ? style.macro(key.getAttribute("macro"), data)
              : List.of(Tokens.plain(text(style.variable(key.getAttribute("variable"), data))));
      StringBuilder words = new StringBuilder();
      for (int c : Tokens.text(value).codePoints().toArray()) {
        words.appendCodePoint(Character.isLetterOrDigit(c) ? Character.toLowerCase(c) : ' ');
      }
      found.add(Strings.collapse(words.toString()));
    }
    return found;
  }

  private static String text(@Nullable Object variable) {
    if (variable instanceof CSLDate date) {
      return date.getDateParts() != null
          ? Arrays.deepToString(date.getDateParts())
          : CitedWork.join(date.getRaw(), date.getLiteral());
    }
    if (variable instanceof CSLName[] names) {
      StringBuilder out = new StringBuilder();
      for (CSLName name : names) {
        out.append(
                CitedWork.join(
                    name.getLiteral(),
                    name.getNonDroppingParticle(),
                    name.getFamily(),
                    name.getGiven()))
            .append(' ');
      }
      return out.toString();
    }
    return Objects.toString(variable, "");
  }

  private static boolean isDescending(Element key) {
    return key.getAttribute("sort").equals("descending");
  }
}
