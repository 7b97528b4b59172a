package dev.oxhugo.expand;

import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the tags that a person reads as exclude tags, and Org does not. See {@link NearMiss}. */
final class TagSlips {
  private static final String NOEXPORT = "noexport";
  private static final List<String> SOUNDING_PRIVATE = List.of("private", "crypt");

  private final List<String> excluded;
  private final Problems problems;

  /** The tags that a line is meant to exclude, and does not. */
  private final Map<String, LooseLine> missed = new HashMap<>();

  TagSlips(List<String> excluded, Problems problems) {
    this.excluded = excluded;
    this.problems = problems;
  }

  void noteExclusion(LooseLine line) {
    for (String tag : line.words()) {
      if (!excluded.contains(tag) && !line.isUnderstood()) {
        missed.putIfAbsent(tag, line);
      }
    }
  }

  /** Whether a tag is not excluded, though its writer would think so. */
  boolean isMissed(String tag) {
    return missed.containsKey(tag) || (tag.equals(NOEXPORT) && !excluded.contains(tag));
  }

  /** The exclude tag that a word is taken for. */
  @Nullable String meantBy(String word) {
    for (String tag : excluded) {
      if (tag.equals(NOEXPORT) ? NearMiss.resembles(word, tag) : NearMiss.readsAs(word, tag)) {
        return tag;
      }
    }
    return null;
  }

  /** Checks a tag that Org does read as one. */
  void checkTag(String tag, Position at) {
    if (excluded.contains(tag)) {
      return;
    }
    LooseLine line = missed.get(tag);
    String meant = meantBy(tag);
    if (line != null) {
      problems.add(line.error(String.join(" ", line.words())));
    } else if (tag.equals(NOEXPORT)) {
      problems.warning(
          ProblemKind.PRIVATE_DOUBT,
          at.locate(),
          "this is published, as the exclude tags were replaced and `noexport` is not among them; add it");
    } else if (meant != null) {
      problems.add(misspelled(tag, meant, at));
    } else if (SOUNDING_PRIVATE.contains(Strings.lower(tag))) {
      problems.add(
          Problem.warning(
                  ProblemKind.PRIVATE_DOUBT,
                  at.locate(),
                  "this is published, as `"
                      + tag
                      + "` is not among the exclude-tags; add it there to keep it private")
              .asNotice());
    }
  }

  private static Problem misspelled(String tag, String meant, Position at) {
    return Problem.error(
        ProblemKind.EXCLUSION_SLIP,
        at.locate(),
        "the tag `"
            + tag
            + "` is not the exclude tag `"
            + meant
            + "`, because of "
            + NearMiss.cause(tag, meant)
            + "; correct it, or choose a tag less like it");
  }

  /** An exclude tag in a title: where its word starts, and how it is spelled. */
  record Mention(String tag, int wordStart, String spelled) {}

  /** A tag needs a colon on both sides, or on one if it ends the title. */
  @Nullable Mention mentionIn(String title) {
    String text = title.replace(NearMiss.WIDE_COLON, ':');
    if (text.indexOf(':') < 0) {
      return null;
    }
    boolean atEnd = true;
    for (int end = text.length(), start; end > 0; end = start - 1) {
      start = text.lastIndexOf(' ', end - 1) + 1;
      String word = text.substring(start, end);
      List<String> parts = Strings.split(word, ':');
      for (int i = 0; i < parts.size() && !isQuoted(word); i++) {
        boolean opened = i == 1 || (i > 1 && !parts.get(i - 1).isEmpty());
        boolean closed = i < parts.size() - 1 || text.startsWith(" :", end);
        String tag = opened || closed ? meantBy(parts.get(i)) : null;
        boolean lastWord = atEnd && start > 0 && (word.startsWith(":") || NOEXPORT.equals(tag));
        if (tag != null && ((opened && closed) || lastWord)) {
          return new Mention(tag, start, parts.get(i));
        }
      }
      atEnd &= NearMiss.letters(word).isEmpty();
    }
    return null;
  }

  /** Then the heading is about the tag, or `oxhugo new` has marked it as text. */
  private static boolean isQuoted(String word) {
    return word.isEmpty()
        || word.contains("@@")
        || word.contains("=:")
        || word.contains("~:")
        || "\"'(\u201c\u2018`=~".indexOf(word.charAt(0)) >= 0;
  }

  void checkTitle(String title, Position at) {
    Mention mention = mentionIn(title);
    if (mention == null) {
      return;
    }
    String group = title.substring(mention.wordStart);
    String rest = group.substring(Strings.words(group).get(0).length()).strip();
    String what = "the tag `" + mention.tag + "`";
    if (rest.isEmpty() || !Chars.isAlnum(rest.codePointAt(0)) || rest.endsWith(":")) {
      problems.add(NearMiss.unseen(at, what, obstacle(group, mention)));
    } else {
      String remedy =
          "move it to the end of the line, or write =:" + mention.tag + ":= if it is text";
      Problem doubt =
          NearMiss.unseen(at, what, "the words after it, so the heading is published; " + remedy);
      problems.warning(doubt.kind(), doubt.location(), doubt.message());
    }
  }

  /** What keeps the end of a title from being tags, and the remedy. */
  private static String obstacle(String group, Mention mention) {
    int colon = group.replace(NearMiss.WIDE_COLON, ':').indexOf(':');
    if (colon > 0 && colon < group.indexOf(mention.spelled)) {
      return NearMiss.name(group.charAt(colon - 1)) + " before the colon; type a plain space there";
    }
    for (int c : group.codePoints().toArray()) {
      if (!Chars.isAlnum(c) && "_@#%:".indexOf(c) < 0) {
        return NearMiss.name(c)
            + "; tags end the line, as in :one:two:, and hold only letters, digits and _@#%";
      }
    }
    return group.startsWith(":") && group.endsWith(":")
        ? "the space before the next tags; join them, as in :one:two:"
        : "a missing `:`; put one on each side of it";
  }
}
