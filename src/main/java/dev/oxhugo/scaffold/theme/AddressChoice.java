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
    } else if (resizes || !works(figure, evidence)) {
      fit.additions().add(Addition.OWN_FIGURES);
      fit.choose(
          "The theme's own `figure` would "
              + (resizes ? "not resize them." : "spoil them or their captions."),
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

  /** It must find an image in the bundle, and leave the HTML of a caption as it is. */
  private static boolean works(Template figure, Evidence evidence) {
    ThemeTrial trial = evidence.trial();
    if (trial == null) {
      return figure.text().matches("(?s).*(markdownify|RenderString).*")
          && (figure.text().contains(".Resources")
              || !figure.text().matches("(?s).*(absURL|relURL|resources\\.Get).*"));
    }
    String caption = "<span>Caption</span>";
    String call = "{{< figure src=\"" + Sample.PICTURE + "\" caption=\"" + caption + "\" >}}";
    return trial
        .build(evidence.post().withBody(call))
        .filter(built -> built.page().contains(caption))
        .map(BuiltSample::sightingOfPicture)
        .filter(seen -> seen.onPage() && !seen.dead())
        .isPresent();
  }
}
