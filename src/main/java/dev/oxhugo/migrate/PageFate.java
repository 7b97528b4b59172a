package dev.oxhugo.migrate;

import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.migrate.trial.PageText;
import dev.oxhugo.report.ProblemKind;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the first export will do to a post's page, and why as far as the two texts tell. */
public enum PageFate {
  UNCHANGED,
  /** The same words in other markup. */
  CORRECTION,
  /** The page is from a time when Emacs had another author, zone or creator. */
  OTHER_SETTINGS,
  NEWER_ORG_TEXT,
  NEEDS_LISP,
  UNKNOWN,
  NEW_PAGE,
  NEW_DRAFT,
  FAILS;

  private static final Pattern SHORTCODE = Pattern.compile("\\{\\{[<%] */?([\\w-]+)");
  private static final Pattern MARKUP =
      Pattern.compile(
          "\\{\\{[<%].*?[>%]}}|</?[a-zA-Z!][^<>]*>|\\{#[^}]*}|]\\((?!http)[^)]*\\)|&#?\\w+;"
              + "|\\[\\^[^]]*]|^ *```.*|^ *\\d+\\. ");

  /** Chinese and Japanese part no words, so there each character counts as one. */
  private static final Pattern WORD = Pattern.compile("[\\p{IsLatin}\\d]+|\\p{L}");

  private static final Set<ProblemKind> LISP =
      Set.of(ProblemKind.MACRO, ProblemKind.MISSING_RESULT, ProblemKind.LATEX_IMAGE);
  private static final Set<String> HUGOS_SHORTCODES =
      Set.of("figure", "relref", "ref", "highlight");

  static PageFate of(Comparison post, boolean unchanged) {
    if (post.fails()) {
      return LISP.stream().anyMatch(post::hasProblem) || usesLinkType(post) ? NEEDS_LISP : FAILS;
    }
    if (!post.findsFile()) {
      return post.post().isDraft() ? NEW_DRAFT : NEW_PAGE;
    }
    if (unchanged) {
      return UNCHANGED;
    }
    if (!post.hasPage()) {
      return UNKNOWN;
    }
    if (LISP.stream().anyMatch(post::hasProblem) || usesLinkType(post) || losesShortcode(post)) {
      return NEEDS_LISP;
    }
    Set<String> before = words(post.old().body());
    Set<String> after = words(post.fresh().body());
    if (!before.containsAll(after) || post.changes("draft")) {
      return NEWER_ORG_TEXT;
    }
    if (!after.containsAll(before) || losesInput(post)) {
      return UNKNOWN;
    }
    if (post.changes("author") || post.changes("creator") || movesZone(post)) {
      return OTHER_SETTINGS;
    }
    Set<String> oldEntries = entries(post.old());
    Set<String> freshEntries = entries(post.fresh());
    return !oldEntries.containsAll(freshEntries)
        ? NEWER_ORG_TEXT
        : freshEntries.containsAll(oldEntries) && !post.changes("lastmod") ? CORRECTION : UNKNOWN;
  }

  private static boolean usesLinkType(Comparison post) {
    return post.problems().stream().anyMatch(problem -> problem.message().contains("[links]"));
  }

  private static boolean losesInput(Comparison post) {
    return post.differs()
        && (post.hasProblem(ProblemKind.BROKEN_LINK) || post.hasProblem(ProblemKind.MISSING_IMAGE));
  }

  /** A shortcode that stands where the Org text has words, and that the post does not give. */
  private static boolean losesShortcode(Comparison post) {
    String fresh = post.fresh().text();
    return !post.gained().isEmpty()
        && post.lost().stream()
            .flatMap(line -> SHORTCODE.matcher(line).results())
            .map(found -> found.group(1))
            .anyMatch(name -> !HUGOS_SHORTCODES.contains(name) && !fresh.contains(name));
  }

  private static boolean movesZone(Comparison post) {
    String offset = "(Z|[-+]\\d\\d:\\d\\d)$";
    return Comparison.IDENTITY.stream()
        .anyMatch(
            key ->
                post.changes(key)
                    && post.old()
                        .value(key)
                        .replaceFirst(offset, "")
                        .equals(post.fresh().value(key).replaceFirst(offset, "")));
  }

  private static Set<String> entries(PageText page) {
    List<String> lines = page.lines().subList(0, page.lines().size() - page.body().size());
    return words(lines.stream().filter(line -> !line.startsWith("lastmod")).toList());
  }

  private static Set<String> words(List<String> lines) {
    return lines.stream()
        .flatMap(line -> WORD.matcher(MARKUP.matcher(line).replaceAll(" ")).results())
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }
}
