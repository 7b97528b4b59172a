package dev.oxhugo.scaffold.theme;

import dev.oxhugo.settings.catalog.ThemeSettings;
import java.util.ArrayList;
import java.util.List;

/** Some themes show a page's text only if its front matter has a certain {@code type}. */
final class TypeChoice {
  private TypeChoice() {}

  /** Gives a post of the type that the theme needs, if it needs one. */
  static Sample addTo(Fit fit, Evidence evidence) {
    // A section gives .Type too, so only a trial shows that a theme needs more than that.
    String asked = evidence.trial() == null ? "Params\\." : "\\.";
    List<String> candidates = new ArrayList<>();
    for (String type : List.of("post", "posts", "blog", "article")) {
      if (evidence.mentions(asked + "[tT]ype\"? \"" + type + "\"")) {
        candidates.add(type);
      }
    }
    if (candidates.isEmpty()) {
      return evidence.post();
    }
    candidates.add(evidence.trial() == null ? candidates.size() : 0, "");
    String type =
        evidence
            .firstThatWorks(
                candidates,
                each -> evidence.post().withType(each).withBody("**Shown**"),
                built -> built.page().contains("<strong>Shown<"))
            .orElse("");
    if (!type.isEmpty()) {
      fit.choose(
          "The theme shows only pages of this type.", Fit.line(ThemeSettings.PAGE_TYPE, type));
    }
    return evidence.post().withType(type);
  }
}
