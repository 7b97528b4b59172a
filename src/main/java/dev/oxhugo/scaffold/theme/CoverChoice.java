package dev.oxhugo.scaffold.theme;

import dev.oxhugo.scaffold.theme.BuiltSample.Sighting;
import dev.oxhugo.settings.catalog.ThemeSettings;
import dev.oxhugo.settings.catalog.ThemeSettings.ImageAddress;
import dev.oxhugo.text.Strings;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A key that names an image, the address that it needs, and what the theme then shows. */
record CoverChoice(String key, ImageAddress form, Sighting seen) {
  private static final String IMAGES = "images";
  private static final String KEYS =
      "((\\w+\\.)?(\\w*(image|img|cover|banner|thumb(nail)?|hero|photo|picture)|featured?))"
          + "([_.]?(src|url|path|filename))?";
  private static final int MOST_TRIED = 4;
  private static final Sighting NOWHERE = new Sighting(false, false, false, true);
  private static final Comparator<CoverChoice> MERIT =
      Comparator.comparing((CoverChoice choice) -> choice.seen.onPage())
          .thenComparing(choice -> choice.seen.inLists())
          .thenComparing(choice -> !choice.seen.dead())
          .thenComparing(choice -> choice.seen.onCard());

  static void addTo(Fit fit, Evidence evidence) {
    CoverChoice images = bestForm(IMAGES, evidence);
    if (images.form != ImageAddress.PAGE) {
      fit.choose(
          "The theme needs this kind of address in `images`.",
          Fit.line(ThemeSettings.IMAGES_ADDRESS, images.formName()));
    }
    CoverChoice best = images;
    for (String key : keys(evidence)) {
      if (best.seen.onPage() && (best.seen.inLists() || !best.key.equals(IMAGES))) {
        break;
      }
      CoverChoice next = bestForm(key, evidence);
      if (next.isOfUse() && MERIT.compare(next, best) > 0) {
        best = next;
      }
    }
    if (!best.key.equals(IMAGES)) {
      fit.choose(
          "The key for the first of #+hugo_images:, and the address that the theme needs.",
          Fit.line(ThemeSettings.COVER_KEY, best.key),
          Fit.line(ThemeSettings.COVER_ADDRESS, best.formName()));
    }
  }

  /** Those that the template of a post reads come first, and those for other pictures last. */
  private static List<String> keys(Evidence evidence) {
    return evidence.keys().matching(KEYS).stream()
        .filter(
            key ->
                !key.matches(
                    "(?i)(show|hide|no|use|enable|disable|auto|author|profile).*|.*\\.(responsive|show|hide|link).*"))
        .sorted(
            Comparator.comparing(
                    (String key) -> key.matches("(?i).*(thumb|share|social|meta|og|seo|twitter).*"))
                .thenComparing(key -> !key.matches("(?i).*(cover|feature|image).*")))
        .limit(MOST_TRIED)
        .toList();
  }

  private static CoverChoice bestForm(String key, Evidence evidence) {
    ImageAddress likeliest = likeliestForm(evidence.keys().usesOf(key));
    ThemeTrial trial = evidence.trial();
    if (trial == null) {
      return new CoverChoice(
          key, likeliest, new Sighting(!key.equals(IMAGES), false, false, false));
    }
    CoverChoice best = new CoverChoice(key, likeliest, NOWHERE);
    for (ImageAddress form :
        Stream.concat(Stream.of(likeliest), Stream.of(ImageAddress.values())).distinct().toList()) {
      Sighting seen =
          trial
              .build(sample(key, form, evidence.post()))
              .map(BuiltSample::sightingOfPicture)
              .orElse(NOWHERE);
      CoverChoice next = new CoverChoice(key, form, seen);
      best = MERIT.compare(next, best) > 0 ? next : best;
      if (!seen.dead() && (next.isOfUse() || key.equals(IMAGES))) {
        return next;
      }
    }
    return best;
  }

  /** Hugo's own templates, which read {@code images}, look in the bundle. */
  private static ImageAddress likeliestForm(List<PageKeys.Use> uses) {
    boolean bundle = uses.isEmpty();
    boolean assets = false;
    boolean rooted = false;
    for (PageKeys.Use use : uses) {
      String text = use.template().text();
      boolean looksInBundle = text.contains(".Resources");
      boolean makesAddress = text.matches("(?is).*(abs|rel)(Lang)?URL.*");
      if (!looksInBundle && use.action().matches("(?is).*(abs|rel)(Lang)?URL.*")) {
        return ImageAddress.STATIC;
      }
      bundle |= looksInBundle;
      assets |= text.contains("resources.Get ");
      rooted |= makesAddress;
    }
    if (bundle || assets) {
      return bundle ? ImageAddress.PAGE : ImageAddress.ASSETS;
    }
    return rooted ? ImageAddress.STATIC : ImageAddress.SERVER;
  }

  private static Sample sample(String key, ImageAddress form, Sample post) {
    String address =
        switch (form) {
          case PAGE -> "";
          case STATIC, ASSETS -> "ox-hugo/";
          case SERVER -> BuiltSample.BASE + "ox-hugo/";
        };
    String folder =
        switch (form) {
          case PAGE -> "";
          case STATIC, SERVER -> "static/ox-hugo";
          case ASSETS -> "assets/ox-hugo";
        };
    String value = "\"" + address + Sample.PICTURE + "\"";
    return post.withField(key + " = " + (key.equals(IMAGES) ? "[" + value + "]" : value))
        .withPictureIn(folder);
  }

  private boolean isOfUse() {
    return seen.onPage() || seen.inLists() || seen.onCard();
  }

  private String formName() {
    return Strings.lower(form.name());
  }
}
