package dev.oxhugo.page;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.theme.Layouts;
import dev.oxhugo.hugo.theme.Template;
import dev.oxhugo.page.markdown.write.PageNeeds;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ThemeSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.SiteLayouts;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Tells what a page needs that its site cannot show. The messages are about the site, so a run
 * shows each once.
 */
record SiteSupport(
    Post post, Settings settings, PageNeeds needs, String frontMatter, Problems problems) {
  /** Those of any release of Hugo. The ones that it has removed have a message of their own. */
  private static final Set<String> BUILT_IN =
      Set.of(
          "comment",
          "details",
          "figure",
          "gist",
          "highlight",
          "instagram",
          "instagram_simple",
          "param",
          "qr",
          "ref",
          "relref",
          "tweet",
          "twitter",
          "twitter_simple",
          "vimeo",
          "vimeo_simple",
          "x",
          "x_simple",
          "youtube");

  void check() {
    if (config().files().isEmpty()) {
      return;
    }
    for (String name : needs.shortcodes()) {
      if (!BUILT_IN.contains(name)
          && !name.endsWith(".inline")
          && isKnown()
          && layouts().shortcode(name) == null) {
        warnOfShortcode(name);
      }
    }
    if (needs.hasMath() && !showsMath()) {
      notice("pages have math, which the site's layouts would show as TeX");
    }
    if (needs.languages().contains("mermaid") && !showsDiagrams()) {
      notice("pages have Mermaid diagrams, which the site's layouts would show as code");
    }
  }

  private boolean showsMath() {
    if (!settings.get(ThemeSettings.MATH_FLAG).isEmpty()
        || !settings.get(ThemeSettings.MATH_FOOTER).isEmpty()
        || !isKnown()) {
      return true;
    }
    if (needs.mentions("katex") || needs.mentions("mathjax") || needs.mentions("MathJax")) {
      return true;
    }
    return (layouts().hook("passthrough") != null
            && config().passthrough(post.project().problems()).isPresent())
        || loads(List.of("katex", "mathjax"), List.of("math", "katex"));
  }

  private boolean showsDiagrams() {
    return !settings.get(ThemeSettings.MERMAID_FLAG).isEmpty()
        || !isKnown()
        || layouts().hook("codeblock-mermaid") != null
        || loads(List.of("mermaid"), List.of("mermaid"));
  }

  /** Whether a template names a library, and any switch for it is named too. */
  private boolean loads(List<String> libraries, List<String> switches) {
    boolean named = false;
    boolean switched = false;
    for (Template template : layouts().templates()) {
      if (isUsed(template)) {
        for (String library : libraries) {
          named |= template.mentions(library) && !template.mentions("hasshortcode \"" + library);
        }
        for (String key : switches) {
          switched |=
              template.mentions("params." + key) || template.mentions("param \"" + key + "\"");
        }
      }
    }
    for (String key : switches) {
      switched &=
          !Strings.lower(frontMatter).contains(key)
              && !config().mentions(key, post.project().problems());
    }
    return named && !switched;
  }

  /** What init adds is called by a hook, which has been asked about already. */
  private static boolean isUsed(Template template) {
    return template.shortcode().isEmpty()
        && !template.hook().equals("passthrough")
        && !template.place().contains("partials/oxhugo/");
  }

  private void warnOfShortcode(String name) {
    List<String> names = new ArrayList<>();
    for (Template template : layouts().templates()) {
      if (!template.shortcode().isEmpty()) {
        names.add(template.shortcode());
      }
    }
    String nearest = Suggestions.nearest(name, names);
    problems.warning(
        ProblemKind.MISSING_SHORTCODE,
        Location.startOf(config().files().get(0)),
        "pages use the shortcode `"
            + name
            + "`, which the site lacks, so Hugo will fail; "
            + (nearest != null
                ? "did you mean `" + nearest + "`?"
                : "add layouts/shortcodes/" + name + ".html"));
  }

  private void notice(String fault) {
    problems.add(
        Problem.warning(
                ProblemKind.THEME,
                Location.startOf(config().files().get(0)),
                fault + "; run `oxhugo init`, and follow its advice")
            .asNotice());
  }

  /** Nothing can be said of a theme that is not at hand, or of a site that has no layouts yet. */
  private boolean isKnown() {
    return layouts().missing().isEmpty() && !layouts().templates().isEmpty();
  }

  private Layouts layouts() {
    return SiteLayouts.of(post);
  }

  private HugoConfig config() {
    return post.path().site().config();
  }
}
