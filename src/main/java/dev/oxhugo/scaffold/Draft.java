package dev.oxhugo.scaffold;

import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.settings.type.PostTemplate;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a new post says, whether it becomes a subtree or a file.
 *
 * @param id for links from other notes; null on a site that has no use for it
 */
public record Draft(
    Capture capture,
    DraftName name,
    @Nullable String id,
    boolean bundle,
    List<String> tags,
    PostTemplate template,
    ZonedDateTime now) {
  static final String FILE_NAME = "EXPORT_FILE_NAME";
  static final String DRAFT = "EXPORT_HUGO_DRAFT";
  private static final String BUNDLE = "EXPORT_HUGO_BUNDLE";

  /** Today. Hugo hides posts of the future, and east of Greenwich a bare date starts as one. */
  public static String date(ZonedDateTime now) {
    return now.toLocalDate().atStartOfDay(ZoneOffset.UTC).isAfter(now)
        ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(now.truncatedTo(ChronoUnit.SECONDS))
        : now.toLocalDate().toString();
  }

  /** A fresh map of the post's properties, with the template's over those made here. */
  Map<String, String> properties() {
    Map<String, String> properties = new LinkedHashMap<>();
    if (id != null) {
      properties.put("ID", id);
    }
    properties.put(FILE_NAME, name.exported(bundle));
    properties.put("EXPORT_DATE", date(now));
    if (!capture.link().isEmpty()) {
      properties.put("ROAM_REFS", WebAddress.encoded(capture.link()));
    }
    template.properties().forEach((key, value) -> properties.put(checked(key, value), value));
    if (bundle) {
      properties.merge(BUNDLE, name.stem(), (outer, own) -> outer + "/" + own);
    }
    return properties;
  }

  /** The text under a heading of the given level, with a blank line before each part. */
  String body(int level, Syntax syntax) {
    List<String> parts = new ArrayList<>();
    String link = capture.link();
    if (WebAddress.isWeb(link)) {
      String description = OrgText.description(capture.title(), syntax);
      parts.add("[[" + WebAddress.encoded(link) + "][" + description + "]]");
    } else if (!link.isEmpty()) {
      parts.add(OrgText.paragraph(link, syntax));
    }
    List<String> quoted =
        PlainText.paragraphs(capture.selection()).stream()
            .map(paragraph -> OrgText.paragraph(paragraph, syntax))
            .toList();
    if (!quoted.isEmpty()) {
      parts.add("#+begin_quote\n" + String.join("\n\n", quoted) + "\n#+end_quote");
    }
    String own = template.body();
    if (own != null && !own.isBlank()) {
      parts.add(demoted(String.join("\n", own.stripTrailing().lines().toList()), level, syntax));
    }
    return parts.isEmpty() ? "" : "\n" + String.join("\n\n", parts) + "\n";
  }

  static String drawer(Map<String, String> properties) {
    StringBuilder out = new StringBuilder(":PROPERTIES:\n");
    properties.forEach(
        (key, value) -> out.append(Strings.trim(":" + key + ": " + value)).append('\n'));
    return out.append(":END:\n").toString();
  }

  /** Moves a template's headings down, so that they lie within the post. */
  private static String demoted(String org, int level, Syntax syntax) {
    List<Headline> headlines =
        Nodes.collect(
            OrgParser.parse(new FileSource(Path.of("body"), org + "\n"), syntax).headlines(),
            Headline.class);
    int top = headlines.stream().mapToInt(each -> each.heading().level()).min().orElse(0);
    StringBuilder out = new StringBuilder(org);
    for (int i = headlines.size() - 1; i >= 0 && top <= level; i--) {
      out.insert(headlines.get(i).span().begin(), "*".repeat(level + 1 - top));
    }
    return out.toString();
  }

  private static String checked(String key, String value) {
    String upper = Strings.upper(key);
    String fault = null;
    if (upper.equals(FILE_NAME)) {
      fault = "would give every post the same name";
    } else if (Strings.words(key).size() != 1
        || !key.equals(PlainText.line(key))
        || upper.equals("END")) {
      fault = "has a name that Org does not allow";
    } else if (value.indexOf('\n') >= 0 || value.indexOf('\r') >= 0) {
      fault = "has more than one line";
    }
    if (fault != null) {
      throw new ScaffoldException(
          "the template's property `" + key + "` " + fault + "; change it in oxhugo.toml");
    }
    return upper;
  }
}
