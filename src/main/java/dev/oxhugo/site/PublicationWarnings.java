package dev.oxhugo.site;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.ExportRules;
import dev.oxhugo.expand.Keywords;
import dev.oxhugo.expand.LooseLine;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.CharacterNames;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Points out where a file says one thing about publishing and gets another. */
final class PublicationWarnings {
  /** Names, without {@code EXPORT_} and {@code HUGO_}, that other tools hide a page by. */
  private static final Set<String> HIDING =
      Set.of("DRAFT", "DRAFTS", "IS_DRAFT", "PRIVATE", "HIDDEN", "NOEXPORT", "UNPUBLISHED");

  private static final Set<String> SHOWING = Set.of("PUBLISH", "PUBLISHED", "PUBLIC");
  private static final Set<String> YES = Set.of("t", "true", "yes", "y", "on", "1");
  private static final Set<String> NO = Set.of("nil", "false", "no", "n", "off", "0");

  private static final int LONGEST_FLAG = "private".length();

  private PublicationWarnings() {}

  static List<Problem> in(PostFile file) {
    Problems found = new Problems();
    Assignment hiding = null;
    Keywords keywords = file.context().options().keywords();
    for (String name : keywords.names()) {
      Assignment keyword = keywords.first(name);
      if (keyword != null && hides(name, keyword.value())) {
        hiding = keyword;
      }
    }
    for (Post post : file.posts()) {
      if (hiding != null) {
        warnUnlessHidden(post, "#+" + Strings.lower(hiding.name()) + ":", hiding.at(), found);
      }
      for (NodeProperty property : post.entry().properties()) {
        if (property.value().length() <= LONGEST_FLAG
            && hides(Strings.upper(property.key()), property.value())) {
          warnUnlessHidden(post, ":" + property.key() + ":", property.span().start(), found);
        }
      }
      if (!post.isSubtree() && post.privacy().reason() == Visibility.Reason.NOT_WHOLE) {
        found.warning(
            ProblemKind.WHOLE_FILE,
            post.position().locate(),
            "this file is not published as one page, since "
                + post.privacy().detail()
                + "; if all of it is meant for the site, put `#+export_file_name: "
                + post.name()
                + "` above its first heading");
      }
    }
    Assignment tags = file.file().keywords().first("FILETAGS");
    if (tags != null
        && !file.posts().isEmpty()
        && PublishTags.of(file.context().options().settings()).areRequired()
        && file.verdicts().disagreesWithName(file.context().options())) {
      found.warning(
          ProblemKind.DENOTE_TAGS,
          tags.at().locate(),
          "the keywords in this file's name and its #+filetags: disagree about publishing it, so it stays private; make them agree, as denote-rename-file-using-front-matter does");
    }
    return found.toList();
  }

  private static boolean hides(String key, String value) {
    String name = key.startsWith("EXPORT_") ? key.substring("EXPORT_".length()) : key;
    if (name.startsWith("HUGO_") || name.startsWith("HUGO-")) {
      name = LooseLine.namesDraft(name) ? "" : name.substring("HUGO_".length());
    }
    if (name.equals("STATUS") || name.equals("STATE") || name.equals("VISIBILITY")) {
      return value.equalsIgnoreCase("draft") || value.equalsIgnoreCase("private");
    }
    return HIDING.contains(name)
        ? value.isEmpty() || YES.contains(Strings.lower(Strings.unquote(value)))
        : SHOWING.contains(name) && NO.contains(Strings.lower(Strings.unquote(value)));
  }

  private static void warnUnlessHidden(Post post, String written, Position at, Problems found) {
    try {
      if (post.isExported() && !post.isDraft()) {
        found.warning(
            ProblemKind.DRAFT_KEYWORD,
            at.locate(),
            "`"
                + written
                + "` keeps nothing off the site; for a draft, "
                + (post.isSubtree()
                    ? "start the heading with TODO, or write `:EXPORT_HUGO_DRAFT: true`"
                    : "write `#+hugo_draft: true`"));
      }
    } catch (ProblemException reportedByItsExport) {
      // The post fails, so it is not published.
    }
  }

  /** Where a file or a heading is plainly meant to give a page, and gives none. */
  static List<Problem> missingPages(PostFile posts) {
    Problems found = new Problems();
    OrgFile file = posts.file();
    Settings settings = posts.context().options().settings();
    boolean tagged = PublishTags.of(settings).areRequired() && !posts.verdicts().hidesFileItself();
    Assignment ofPage =
        PublishTags.of(settings).areRequired() || !posts.posts().isEmpty()
            ? null
            : pageKeyword(file);
    if ((tagged || ofPage != null) && posts.posts().isEmpty()) {
      found.warning(
          ProblemKind.NO_PAGE,
          Location.startOf(file.path()),
          "this file has "
              + (ofPage == null ? "a publish tag" : "#+" + Strings.lower(ofPage.name()) + ":")
              + " but gives no page, as it has no #+title:; add one, or set plain-notes = true");
    } else if (!tagged && PublishTags.of(settings).areRequired()) {
      findIdle(posts, file.top(), file.document().headlines(), found);
    }
    return found.toList();
  }

  /** A keyword of the file itself that only its own page would have a use for. */
  private static @Nullable Assignment pageKeyword(OrgFile file) {
    // Any note may have a date; it counts only in a file that also says where its page goes.
    boolean placed =
        file.keywords().first("HUGO_BASE_DIR") != null
            || file.keywords().first("HUGO_SECTION") != null;
    for (String name :
        List.of(
            "EXPORT_FILE_NAME",
            "HUGO_SLUG",
            "HUGO_TAGS",
            "HUGO_DRAFT",
            placed ? "DATE" : "HUGO_PUBLISHDATE")) {
      Assignment keyword = file.keywords().first(name);
      if (keyword != null && keyword.at().source() == file.source() && PostFile.hasText(file)) {
        return keyword;
      }
    }
    return null;
  }

  private static void findIdle(
      PostFile posts, Entry parent, List<Headline> headlines, Problems found) {
    Settings settings = posts.context().options().settings();
    PublishTags required = PublishTags.of(settings);
    for (Headline headline : headlines) {
      Entry entry = parent.child(headline);
      String stray = strayTag(headline.heading().rawTitle(), required);
      if (stray != null && !required.anyIn(entry.allTags())) {
        found.warning(
            ProblemKind.NO_PAGE,
            headline.span().locate(),
            "Org does not see the tag `"
                + stray
                + "` in `"
                + CharacterNames.revealed(headline.heading().rawTitle())
                + "`, so this heading stays private; tags follow a plain space, and hold only letters, digits and _@#%");
      } else if (!required.anyIn(headline.heading().tags())) {
        findIdle(posts, entry, headline.headlines(), found);
      } else if (!ExportRules.excludes(entry, posts.context().options())
          && !posts.hasPostIn(headline)) {
        Post holder = posts.postAt(headline.span().begin());
        if (holder == null || !holder.isExported()) {
          found.warning(
              ProblemKind.NO_PAGE,
              headline.span().locate(),
              "this heading has a publish tag but gives no page; give it an "
                  + (RoamNodes.apply(settings) ? "ID" : "EXPORT_FILE_NAME")
                  + " property");
        }
      }
    }
  }

  /** A publish tag that stands between colons in a heading's title, where Org sees no tags. */
  private static @Nullable String strayTag(String title, PublishTags required) {
    for (String tag : required.tags()) {
      if (title.contains(":" + tag + ":") && CharacterNames.trimmed(title).endsWith(":")) {
        return tag;
      }
    }
    return null;
  }
}
