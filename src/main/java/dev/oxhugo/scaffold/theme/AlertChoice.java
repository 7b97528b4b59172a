package dev.oxhugo.scaffold.theme;

import dev.oxhugo.hugo.theme.Template;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.text.Quoting;
import java.util.ArrayList;
import java.util.List;

/** A theme's shortcode for boxes such as warnings, and how it is told their kind. */
record AlertChoice(Template shortcode, String argument) {
  private static final List<String> KINDS =
      List.of("note", "tip", "important", "warning", "caution");

  static void addTo(Fit fit, Evidence evidence) {
    fit.choose(
        "Write note, tip, important, warning and caution blocks for a render hook.",
        Fit.on(MarkdownSettings.ALERTS));
    if (evidence.has(Addition.ALERTS)) {
      return;
    }
    fit.additions().add(Addition.ALERTS);
    // Shortcodes differ too much to use one that has not been tried.
    if (evidence.trial() != null) {
      evidence
          .firstThatWorks(
              candidates(evidence),
              each -> evidence.post().withBody(each.template("warning").replace("%s", "**Mind**")),
              built -> built.page().matches("(?s).*class=\"?[^\">]*warning.*<strong>Mind<.*"))
          .ifPresent(choice -> choice.addTo(fit));
    }
  }

  private static List<AlertChoice> candidates(Evidence evidence) {
    List<AlertChoice> candidates = new ArrayList<>();
    for (String name : List.of("admonition", "callout", "notice", "alert", "hint")) {
      Template shortcode = evidence.layouts().shortcode(name);
      if (shortcode != null && shortcode.text().contains("\"warning\"")) {
        if (shortcode.text().contains(".Get \"type\"")) {
          candidates.add(new AlertChoice(shortcode, "type="));
        }
        if (shortcode.text().contains(".Get 0")) {
          candidates.add(new AlertChoice(shortcode, ""));
        }
      }
    }
    return candidates;
  }

  private String template(String kind) {
    String name = shortcode.shortcode();
    return "{{< " + name + " " + argument + "\"" + kind + "\" >}}\n%s\n{{< /" + name + " >}}";
  }

  private void addTo(Fit fit) {
    fit.choose(
        "The theme has boxes of its own for these.",
        KINDS.stream()
            .filter(kind -> shortcode.text().contains("\"" + kind + "\""))
            .map(kind -> "blocks.\"block:" + kind + "\" = " + Quoting.quoted(template(kind)))
            .toArray(String[]::new));
  }
}
