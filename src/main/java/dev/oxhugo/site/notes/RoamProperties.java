package dev.oxhugo.site.notes;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.QuotedWords;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What org-roam keeps about a node, in its present properties and in its older keywords. */
public final class RoamProperties {
  private RoamProperties() {}

  public static List<String> aliases(OrgFile file, Entry node) {
    return values(file, node, "ROAM_ALIASES", "ROAM_ALIAS");
  }

  public static List<String> references(OrgFile file, Entry node) {
    return values(file, node, "ROAM_REFS", "ROAM_KEY");
  }

  public static List<String> tags(OrgFile file, Entry node) {
    return values(file, node, "ROAM_TAGS", "ROAM_TAGS");
  }

  private static List<String> values(OrgFile file, Entry node, String property, String keyword) {
    Assignment own = node.property(property);
    Set<String> values =
        new LinkedHashSet<>(own == null ? List.of() : QuotedWords.split(own.value()));
    for (String line :
        node.headline() == null ? file.keywords().values(keyword) : List.<String>of()) {
      values.addAll(QuotedWords.split(line));
    }
    return List.copyOf(values);
  }
}
