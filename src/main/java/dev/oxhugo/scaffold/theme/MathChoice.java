package dev.oxhugo.scaffold.theme;

import dev.oxhugo.hugo.theme.Template;
import dev.oxhugo.settings.catalog.ThemeSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a page needs for the theme to typeset its math: a key, a shortcode, or neither. */
record MathChoice(String flag, String footer) {
  private static final String FLAGS =
      "(\\w+\\.)?(enable|use|has|show|include|load)?_?(math|maths|katex|mathjax|latex)"
          + "(_?(enabled?|notation|support|typesetting)|\\.enabled?)?";
  private static final String LIBRARY = "katex|mathjax";
  private static final Pattern NAMES_DELIMITERS =
      Pattern.compile("inlineMath|delimiters[\"']?\\s*:");

  static void addTo(Fit fit, Evidence evidence) {
    boolean hooked = evidence.has(Addition.MATH);
    List<MathChoice> flags = new ArrayList<>();
    evidence.keys().matching(FLAGS).forEach(key -> flags.add(new MathChoice(key, "")));
    List<MathChoice> candidates = new ArrayList<>(flags);
    for (String name : List.of("katex", "mathjax", "math")) {
      Template shortcode = evidence.layouts().shortcode(name);
      if (shortcode != null && !hooked) {
        String end = shortcode.text().contains(".Inner") ? " />}}" : " >}}";
        candidates.add(new MathChoice("", "{{< " + name + end));
      }
    }
    if (evidence.trial() != null && evidence.mentions("(?i)" + LIBRARY)) {
      candidates.add(0, new MathChoice("", ""));
    } else if (!hooked && !takesOurDelimiters(textAbout(evidence))) {
      candidates.clear();
    }
    Optional<MathChoice> choice =
        evidence.firstThatWorks(
            candidates, each -> each.sample(evidence), built -> isTypeset(built, hooked));
    if (hooked) {
      choice = choice.or(() -> flags.stream().findFirst());
    } else if (choice.isEmpty()) {
      fit.additions().add(Addition.MATH);
    }
    choice.ifPresent(found -> found.addTo(fit));
  }

  private static String textAbout(Evidence evidence) {
    StringBuilder text = new StringBuilder();
    evidence.layouts().templates().forEach(template -> text.append(template.text()));
    return text.toString();
  }

  private static boolean isTypeset(BuiltSample built, boolean hooked) {
    if (hooked && built.page().matches("(?s).*<link[^>]*katex.*")) {
      return true;
    }
    return built.loads(LIBRARY) && (hooked || takesOurDelimiters(built.pageAndScripts()));
  }

  /** Both libraries do, unless they are given others alone. */
  private static boolean takesOurDelimiters(String scripts) {
    return !NAMES_DELIMITERS.matcher(scripts).find() || scripts.contains("\\\\(");
  }

  private Sample sample(Evidence evidence) {
    return evidence.post().withFlag(flag).withBody("So \\(x\\) is.\n\n" + footer);
  }

  private void addTo(Fit fit) {
    if (!flag.isEmpty()) {
      fit.choose(
          "The theme typesets math on pages that have this key.",
          Fit.line(ThemeSettings.MATH_FLAG, flag));
    } else if (!footer.isEmpty()) {
      fit.choose(
          "The theme typesets math on pages that have this shortcode.",
          Fit.line(ThemeSettings.MATH_FOOTER, footer));
    }
  }
}
