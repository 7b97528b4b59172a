package dev.oxhugo.scaffold.init;

import dev.oxhugo.hugo.theme.Layouts;
import dev.oxhugo.hugo.theme.Template;
import java.util.ArrayList;
import java.util.List;

/** The page layouts, styles and scripts of a site without a theme. */
final class StarterFiles {
  private static final List<String> EVERY_SITE =
      List.of(
          "i18n/de.toml",
          "i18n/en.toml",
          "layouts/404.html",
          "layouts/_default/baseof.html",
          "layouts/_default/list.html",
          "layouts/_default/rss.xml",
          "layouts/_default/single.html",
          "layouts/_default/terms.html",
          "layouts/partials/authors.html",
          "layouts/partials/close.html",
          "layouts/partials/content.html",
          "layouts/partials/cover.html",
          "layouts/partials/head.html",
          "layouts/partials/header.html",
          "layouts/partials/label.html",
          "layouts/partials/language.html",
          "layouts/partials/math.html",
          "layouts/partials/meta.html",
          "layouts/partials/own-content.html",
          "layouts/partials/posts.html",
          "layouts/partials/prose.html",
          "layouts/partials/search.html",
          "layouts/partials/standalone.html",
          "layouts/partials/summaries.html",
          "layouts/partials/summary.html",
          "layouts/partials/title.html",
          "layouts/partials/without.html",
          "static/js/libraries.js",
          "static/js/search.js",
          "static/js/site.js",
          "static/style.css");

  /** The other layouts look for {@code aside.html} to tell whether these are there. */
  private static final List<String> GARDEN =
      List.of(
          "layouts/partials/garden/aside.html",
          "layouts/partials/garden/explorer.html",
          "layouts/partials/garden/links.html",
          "layouts/partials/garden/mentions.html",
          "static/garden.css",
          "static/js/graph-view.js",
          "static/js/graph.js",
          "static/js/previews.js");

  private StarterFiles() {}

  /** Whether a site has these layouts, from this release or an earlier one. */
  static boolean areIn(Layouts layouts) {
    return layouts.templates().stream()
        .filter(template -> !template.isOfTheme())
        .map(Template::place)
        .toList()
        .containsAll(
            List.of(
                "_default/baseof.html",
                "partials/content.html",
                "partials/math.html",
                "partials/meta.html",
                "partials/summary.html"));
  }

  static List<String> of(boolean notes) {
    List<String> names = new ArrayList<>(EVERY_SITE);
    names.addAll(notes ? GARDEN : List.of());
    return names;
  }
}
