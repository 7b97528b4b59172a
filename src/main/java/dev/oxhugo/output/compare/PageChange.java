package dev.oxhugo.output.compare;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.PageDate;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.output.compare.Perceived.Kind;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What a reader would see change if one page took the place of another. */
public final class PageChange {
  /** What changes. Of several, the first matters most. */
  public enum Aspect {
    /** Hugo cannot read the old page's front matter, or a date in it. */
    UNREADABLE,
    /** The new page has words, links, images or values that the old one lacks, as after an edit. */
    NEW_CONTENT,
    /** The old page has words or keys that the new one lacks. */
    LOST_CONTENT,
    /** Links, images, anchors, shortcodes or structure. */
    MARKUP,
    DATES,
    FRONT_MATTER,
    /** Stray signs or a known defect have gone, or an anchor has come, and nothing else. */
    MENDED
  }

  private static final Set<String> DATE_KEYS =
      Set.of("date", "publishdate", "expirydate", "lastmod");

  /** Their values come from the machine that exported a page more often than from its post. */
  private static final Set<String> MACHINE_KEYS = Set.of("author", "creator", "locale");

  private static final int LONGEST_EXCERPT = 48;

  private final WrittenPage old;
  private final Map<Aspect, List<String>> found = new EnumMap<>(Aspect.class);

  public PageChange(WrittenPage old, WrittenPage fresh, HugoConfig site) {
    this.old = old;
    if (!old.body().equals(fresh.body())) {
      try {
        compareBodies(
            BodyReading.of(new HugoHtml(old.body(), site)),
            BodyReading.of(new HugoHtml(fresh.body(), site)));
      } catch (StackOverflowError tooDeep) {
        note(Aspect.MARKUP, "is nested too deeply to be compared");
      }
    }
    if (!old.frontMatter().equals(fresh.frontMatter())) {
      compareFrontMatter(fresh);
    }
  }

  /** In their order; none if the pages are the same for a reader. */
  public List<Aspect> aspects() {
    return List.copyOf(found.keySet());
  }

  /** Such as {@code loses the anchor `#tea`; changes `author` from `[Ann]` to `[Bo]`}. */
  public String describe() {
    return found.isEmpty()
        ? "stays the same for a reader"
        : found.values().stream().flatMap(List::stream).collect(Collectors.joining("; "));
  }

  private void note(Aspect aspect, String what) {
    found.computeIfAbsent(aspect, unused -> new ArrayList<>()).add(what);
  }

  private void compareFrontMatter(WrittenPage fresh) {
    Map<String, String> before = FrontMatterReading.of(old);
    Map<String, String> after = FrontMatterReading.of(fresh);
    if (before == null || after == null) {
      note(
          before == null ? Aspect.UNREADABLE : Aspect.FRONT_MATTER,
          "gets other front matter, as Hugo cannot read one of the two");
      return;
    }
    Set<String> keys = new TreeSet<>(before.keySet());
    keys.addAll(after.keySet());
    for (String key : keys) {
      String was = before.get(key);
      String is = after.get(key);
      if (is == null) {
        note(Aspect.LOST_CONTENT, "loses `" + key + "`");
      } else if (was == null) {
        note(aspectOf(key, "", is), "gains `" + key + "` " + quoted(is));
      } else if (!was.equals(is) && was.strip().equals(is)) {
        note(Aspect.MENDED, "loses the blanks around its `" + key + "`");
      } else if (!was.equals(is)) {
        note(
            aspectOf(key, was, is),
            "changes `" + key + "` from " + quoted(was) + " to " + quoted(is));
      }
    }
  }

  private static Aspect aspectOf(String key, String was, String is) {
    if (DATE_KEYS.contains(key)) {
      if (!was.isEmpty() && PageDate.read(was) == null && PageDate.read(is) != null) {
        return Aspect.UNREADABLE;
      }
      // A page from another time zone has the same day.
      return was.regionMatches(0, is, 0, "2024-03-05".length()) ? Aspect.DATES : Aspect.NEW_CONTENT;
    }
    return MACHINE_KEYS.contains(key) || WrittenPage.letters(was).equals(WrittenPage.letters(is))
        ? Aspect.FRONT_MATTER
        : Aspect.NEW_CONTENT;
  }

  private void compareBodies(List<Perceived> before, List<Perceived> after) {
    int start = 0;
    int shorter = Math.min(before.size(), after.size());
    while (start < shorter && before.get(start).equals(after.get(start))) {
      start++;
    }
    int tail = 0;
    while (start + tail < shorter
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    List<Perceived> was = before.subList(start, before.size() - tail);
    List<Perceived> is = after.subList(start, after.size() - tail);
    if (was.isEmpty() && is.isEmpty()) {
      return;
    }
    List<Perceived> lost = without(was, is);
    List<Perceived> gained = without(is, was);
    if (isMended(was, is, lost, gained)) {
      List<Perceived> flaws = only(lost, Kind.FLAW).stream().distinct().toList();
      note(
          Aspect.MENDED,
          flaws.isEmpty() ? "has its markup mended" : "loses " + flaws.get(0).text());
      return;
    }
    noteLoss(lost, was);
    noteGain(
        gained,
        is,
        lost.isEmpty() || only(gained, Kind.WORD).isEmpty() ? List.of() : hiddenWords(before));
    if (!found.isEmpty()) {
      // What differs only in punctuation, or by added markup, is more likely an edit of the post.
      if (found.keySet().equals(Set.of(Aspect.MARKUP))
          && lost.stream().allMatch(PageChange::isText)) {
        found.put(Aspect.NEW_CONTENT, Objects.requireNonNull(found.remove(Aspect.MARKUP)));
      }
    } else if (only(was, Kind.WORD).equals(only(is, Kind.WORD))) {
      note(Aspect.MARKUP, "changes in its spacing, or in the reach of its markup");
    } else {
      note(Aspect.NEW_CONTENT, "changes in the order of its words");
    }
  }

  /** Only marks and flaws go. Signs may go only if emphasis comes in their place. */
  private static boolean isMended(
      List<Perceived> was, List<Perceived> is, List<Perceived> lost, List<Perceived> gained) {
    boolean hadStraySigns =
        only(lost, Kind.MARK).stream().anyMatch(mark -> !mark.equals(Perceived.BLANK));
    List<Perceived> emphases = only(gained, Kind.EMPHASIS);
    Kind[] substance = {
      Kind.WORD, Kind.PUNCTUATION, Kind.STRUCTURE, Kind.LINK, Kind.IMAGE, Kind.SHORTCODE
    };
    return only(was, substance).equals(only(is, substance))
        && only(lost, Kind.EMPHASIS, Kind.ANCHOR, Kind.IMAGE_FOLDER).isEmpty()
        && only(gained, Kind.MARK, Kind.FLAW).isEmpty()
        && hadStraySigns != emphases.isEmpty()
        && !(lost.isEmpty() && gained.isEmpty());
  }

  private void noteLoss(List<Perceived> lost, List<Perceived> was) {
    noteWords(Aspect.LOST_CONTENT, "loses", only(lost, Kind.WORD), was);
    noteFirst(Aspect.LOST_CONTENT, "loses the image", only(lost, Kind.IMAGE));
    noteFirst(Aspect.MARKUP, "loses the link", only(lost, Kind.LINK));
    noteFirst(Aspect.MARKUP, "loses the anchor", only(lost, Kind.ANCHOR));
    noteFirst(Aspect.MARKUP, "loses", only(lost, Kind.SHORTCODE));
    if (found.isEmpty()) {
      noteFirst(Aspect.MARKUP, "loses", visible(lost));
    }
  }

  /** The words within the old page's tags and shortcodes, which a new page may show as text. */
  private List<Perceived> hiddenWords(List<Perceived> shown) {
    return without(BodyReading.wordsIn(old.body()), only(shown, Kind.WORD));
  }

  private void noteGain(List<Perceived> gained, List<Perceived> is, List<Perceived> knownWords) {
    List<Perceived> words = only(gained, Kind.WORD);
    boolean newWords = !without(words, knownWords).isEmpty();
    noteWords(newWords ? Aspect.NEW_CONTENT : Aspect.MARKUP, "gains", words, is);
    List<Perceived> targets = only(gained, Kind.IMAGE, Kind.LINK, Kind.SHORTCODE);
    // Another anchor of the same page is no news.
    boolean newTargets =
        targets.stream().anyMatch(each -> !old.body().contains(each.text().split("#", -1)[0]));
    noteFirst(newTargets ? Aspect.NEW_CONTENT : Aspect.MARKUP, "gains", targets);
    if (words.isEmpty() && targets.isEmpty() && !found.containsKey(Aspect.LOST_CONTENT)) {
      noteFirst(Aspect.MARKUP, "gains", visible(gained));
    }
  }

  /** Quotes a text from the place where it best shows some words. */
  private void noteWords(Aspect aspect, String verb, List<Perceived> words, List<Perceived> text) {
    if (words.isEmpty()) {
      return;
    }
    // A word that the text has only in its changed parts marks such a part.
    Set<Perceived> common = new HashSet<>(without(text, words));
    Set<Perceived> changed = new HashSet<>(words);
    int start =
        text.indexOf(
            words.stream().filter(word -> !common.contains(word)).findFirst().orElse(words.get(0)));
    for (int at = start - 1; at >= 0 && isText(text.get(at)); at--) {
      if (changed.contains(text.get(at))) {
        start = at;
      } else if (text.get(at).kind() == Kind.WORD) {
        break;
      }
    }
    String excerpt =
        text.stream()
            .skip(start)
            .takeWhile(
                each ->
                    each.kind() != Kind.STRUCTURE
                        && (each.kind() != Kind.WORD || changed.contains(each)))
            .filter(PageChange::isText)
            .map(Perceived::text)
            .collect(Collectors.joining());
    note(
        aspect,
        verb + " " + Strings.counted(words.size(), "word") + ", as in " + quoted(excerpt.strip()));
  }

  private static boolean isText(Perceived thing) {
    return thing.kind() == Kind.WORD
        || thing.kind() == Kind.PUNCTUATION
        || thing.kind() == Kind.MARK;
  }

  private void noteFirst(Aspect aspect, String verb, List<Perceived> things) {
    if (!things.isEmpty()) {
      note(
          aspect,
          verb
              + " "
              + quoted(
                  things.stream()
                      .limit(LONGEST_EXCERPT)
                      .map(Perceived::text)
                      .collect(Collectors.joining(" "))));
    }
  }

  private static List<Perceived> visible(List<Perceived> things) {
    return things.stream()
        .filter(
            each ->
                each.kind() != Kind.FLAW
                    && !each.equals(Perceived.BLANK)
                    && !each.text().startsWith("</"))
        .distinct()
        .toList();
  }

  private static String quoted(String text) {
    String line = text.replace('\n', ' ');
    return line.codePointCount(0, line.length()) <= LONGEST_EXCERPT
        ? "`" + line + "`"
        : "`" + line.substring(0, line.offsetByCodePoints(0, LONGEST_EXCERPT)) + "…`";
  }

  private static List<Perceived> only(List<Perceived> things, Kind... kinds) {
    List<Kind> wanted = List.of(kinds);
    return things.stream().filter(each -> wanted.contains(each.kind())).toList();
  }

  /** What is left of a list once each of some others has taken one equal item from it. */
  public static <T> List<T> without(List<T> things, List<T> others) {
    Map<T, Integer> unmatched = new HashMap<>();
    others.forEach(each -> unmatched.merge(each, 1, Integer::sum));
    List<T> rest = new ArrayList<>();
    for (T each : things) {
      if (unmatched.merge(each, -1, Integer::sum) < 0) {
        rest.add(each);
      }
    }
    return rest;
  }
}
