package dev.oxhugo.scaffold.theme;

import dev.oxhugo.settings.catalog.ThemeSettings;
import dev.oxhugo.text.Quoting;
import java.util.ArrayList;
import java.util.List;

/** How a diagram is written for the theme to draw it, and the key that the page needs, if any. */
record MermaidChoice(String template, String flag) {
  private static final String FENCE = "```mermaid\n%s\n```";
  private static final String SHORTCODE = "{{< mermaid >}}\n%s\n{{< /mermaid >}}";
  private static final String ELEMENT = "<pre class=\"mermaid\">\n%s\n</pre>";
  private static final String FLAGS =
      "(\\w+\\.)?(enable|use|has|show|include|load)?_?(mermaid|diagrams?)(_?enabled?|\\.enabled?)?";

  static void addTo(Fit fit, Evidence evidence) {
    List<String> flags = new ArrayList<>(evidence.keys().matching(FLAGS));
    flags.add(evidence.trial() == null ? flags.size() : 0, "");
    List<MermaidChoice> candidates = new ArrayList<>();
    for (String template : templates(evidence, flags.size() > 1)) {
      flags.forEach(flag -> candidates.add(new MermaidChoice(template, flag)));
    }
    evidence
        .firstThatWorks(candidates, each -> each.sample(evidence), built -> built.loads("mermaid"))
        .orElseGet(() -> supplied(fit, evidence))
        .addTo(fit);
  }

  private static List<String> templates(Evidence evidence, boolean hasFlag) {
    // Only a trial shows whether a note in Scratch lasts long enough, or a site's switch is on.
    if (evidence.trial() == null
        && evidence.mentions(
            "Scratch\\.SetInMap [^}]*\"mermaid\"|ite\\.Params\\.mermaid\\.enable")) {
      return List.of();
    }
    List<String> templates = new ArrayList<>();
    if (evidence.has(Addition.MERMAID)
        || evidence.mentions("language-mermaid|eq [^}]*\"mermaid\"")) {
      templates.add(FENCE);
    }
    if (evidence.has(Addition.MERMAID_SHORTCODE)) {
      templates.add(SHORTCODE);
    }
    return templates.isEmpty() && hasFlag ? List.of(ELEMENT) : templates;
  }

  private static MermaidChoice supplied(Fit fit, Evidence evidence) {
    if (evidence.has(Addition.MERMAID)) {
      fit.additions().add(Addition.OWN_MERMAID);
      return new MermaidChoice(SHORTCODE.replace("mermaid", Addition.OWN_MERMAID.shortcode()), "");
    }
    fit.additions().add(Addition.MERMAID);
    return new MermaidChoice(FENCE, "");
  }

  private Sample sample(Evidence evidence) {
    return evidence.post().withFlag(flag).withBody(template.replace("%s", "pie"));
  }

  private void addTo(Fit fit) {
    // A source block is a fence already.
    String key = template.equals(FENCE) ? "\"block:mermaid\"" : "mermaid";
    fit.choose(
        "How Mermaid diagrams are written.",
        "blocks." + key + " = " + Quoting.quoted(template),
        "special-block-type-properties.mermaid.raw = true");
    if (!flag.isEmpty()) {
      fit.choose(
          "The theme draws them on pages that have this key.",
          Fit.line(ThemeSettings.MERMAID_FLAG, flag));
    }
  }
}
