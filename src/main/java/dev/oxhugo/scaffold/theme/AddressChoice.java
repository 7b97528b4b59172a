package dev.oxhugo.scaffold.theme;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.theme.Template;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.catalog.ThemeSettings;

/** Sees to it that the images and files of a post's body are found, under a base path too. */
final class AddressChoice {
  private AddressChoice() {}

  static void addTo(Fit fit, Evidence evidence, HugoConfig config, boolean resizes) {
    fit.choose(
        "Keep images beside their post, where a theme finds them under any baseURL.",
        Fit.on(SiteSettings.BUNDLE_EVERY_POST));
    Template figure = evidence.layouts().shortcode("figure");
    if (figure == null) {
      fit.additions().add(Addition.FIGURES);
    } else if (resizes || !looksInBundle(figure, evidence)) {
      fit.additions().add(Addition.OWN_FIGURES);
      fit.choose(
          "The theme's own `figure` would not " + (resizes ? "resize" : "find") + " them.",
          Fit.line(ThemeSettings.FIGURE_SHORTCODE, Addition.OWN_FIGURES.shortcode()));
    }
    if (!evidence.has(Addition.IMAGES)) {
      fit.additions().add(Addition.IMAGES);
    }
    // On a site of several languages, Hugo has a hook of its own for links.
    Problems unreported = new Problems();
    if (!evidence.has(Addition.LINKS)
        && !config.baseUrlPath(unreported).isEmpty()
        && !config.isMultilingual(unreported)) {
      fit.additions().add(Addition.LINKS);
    }
  }

  private static boolean looksInBundle(Template figure, Evidence evidence) {
    Trial trial = evidence.trial();
    if (trial == null) {
      return figure.text().contains(".Resources")
          || !figure.text().matches("(?s).*(absURL|relURL|resources\\.Get).*");
    }
    String call = "{{< figure src=\"" + Sample.PICTURE + "\" caption=\"A caption\" >}}";
    return trial
        .build(evidence.post().withBody(call))
        .map(BuiltSample::sightingOfPicture)
        .filter(seen -> seen.onPage() && !seen.dead())
        .isPresent();
  }
}
