package dev.oxhugo.expand.post;

import dev.oxhugo.expand.ExportRules;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Emphasis;
import dev.oxhugo.org.tree.Entity;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.InlineContainer;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.PropertyDrawer;
import dev.oxhugo.org.tree.Script;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.org.tree.TreeRewriter;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.type.NameFilter;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Removes what the export options leave out, and turns markup that they switch off into text. */
final class ExportFilter extends TreeRewriter {
  private final Settings settings;
  private final ExportRules rules;
  private final boolean emphasis;
  private final ExportOptions.SubSuperscripts scripts;
  private final ExportOptions.Latex latex;
  private final boolean keepsAllObjects;
  private final boolean keepsTimestamps;

  ExportFilter(Settings settings, ExportRules rules) {
    this.settings = settings;
    this.rules = rules;
    this.emphasis = settings.get(ExportOptions.WITH_EMPHASIZE);
    this.scripts = settings.get(ExportOptions.WITH_SUB_SUPERSCRIPTS);
    this.latex = settings.get(ExportOptions.WITH_LATEX);
    this.keepsTimestamps =
        settings.get(ExportOptions.WITH_TIMESTAMPS) == ExportOptions.Timestamps.ALL;
    this.keepsAllObjects =
        emphasis
            && scripts == ExportOptions.SubSuperscripts.ALL
            && latex != ExportOptions.Latex.VERBATIM
            && latex != ExportOptions.Latex.NONE
            && settings.get(ExportOptions.WITH_ENTITIES)
            && settings.get(ExportOptions.WITH_FOOTNOTES)
            && settings.get(ExportOptions.WITH_STATISTICS_COOKIES);
  }

  @Override
  public List<Inline> objects(List<Inline> objects) {
    return keepsAllObjects ? objects : super.objects(objects);
  }

  @Override
  protected @Nullable Element element(Element element) {
    if (element instanceof Headline headline) {
      return headline(headline);
    }
    if (element instanceof PropertyDrawer drawer) {
      return properties(drawer);
    }
    if (element instanceof Paragraph paragraph) {
      Paragraph kept = keepsTimestamps ? paragraph : withoutLoneTimestamps(paragraph);
      return keepsAllObjects ? kept : super.element(kept);
    }
    return rules.keeps(element) ? super.element(element) : null;
  }

  @Override
  protected void object(Inline object, List<Inline> out) {
    if (object instanceof Text) {
      out.add(object);
    } else if (object instanceof Emphasis marked && !emphasis) {
      String marker =
          marked.span().source().text().substring(marked.span().begin(), marked.span().begin() + 1);
      unwrap(marked, marker, marker, out);
    } else if (object instanceof Script script
        && (scripts == ExportOptions.SubSuperscripts.NONE
            || (scripts == ExportOptions.SubSuperscripts.BRACED && !script.braces()))) {
      unwrap(
          script,
          (script.kind() == Kind.SUBSCRIPT ? "_" : "^") + (script.braces() ? "{" : ""),
          script.braces() ? "}" : "",
          out);
    } else if ((object instanceof Entity && !settings.get(ExportOptions.WITH_ENTITIES))
        || (object instanceof LatexFragment && latex == ExportOptions.Latex.VERBATIM)) {
      out.add(new Text(object.span(), object.span().text()));
    } else if (rules.keeps(object)) {
      super.object(object, out);
    }
  }

  private @Nullable Element headline(Headline headline) {
    Heading heading = headline.heading();
    boolean childPost =
        settings.get(SiteSettings.OMIT_CHILD_POSTS)
            && Strings.nonBlank(heading.property("EXPORT_FILE_NAME")) != null;
    if (rules.drops(headline)
        || childPost
        || heading.rawTitle().equals(settings.get(OrgSettings.FOOTNOTE_SECTION))) {
      return null;
    }
    return super.element(
        rules.dropsContents(heading)
            ? new Headline(headline.span(), heading, headline.bodyBegin(), null, List.of())
            : headline);
  }

  private @Nullable Element properties(PropertyDrawer drawer) {
    NameFilter filter = settings.get(ExportOptions.WITH_PROPERTIES);
    if (filter.allowsNothing()) {
      return null;
    }
    List<NodeProperty> kept = new ArrayList<>();
    for (NodeProperty property : drawer.children()) {
      if (filter.allows(property.key())) {
        kept.add(property);
      }
    }
    return new PropertyDrawer(drawer.span(), kept);
  }

  /** The option for timestamps is only about paragraphs that hold nothing else. */
  private Paragraph withoutLoneTimestamps(Paragraph paragraph) {
    ExportOptions.Timestamps wanted = settings.get(ExportOptions.WITH_TIMESTAMPS);
    List<Inline> kept = new ArrayList<>();
    for (Inline object : paragraph.children()) {
      if (object instanceof Timestamp timestamp) {
        if (wanted
            == (timestamp.active()
                ? ExportOptions.Timestamps.ACTIVE
                : ExportOptions.Timestamps.INACTIVE)) {
          kept.add(object);
        }
      } else if (object instanceof Text text && Strings.isBlank(text.value())) {
        kept.add(object);
      } else {
        return paragraph;
      }
    }
    return new Paragraph(paragraph.span(), paragraph.affiliated(), kept);
  }

  /** The markers stay texts of their own, which matters to how an underscore is escaped. */
  private void unwrap(InlineContainer object, String opening, String closing, List<Inline> out) {
    out.add(new Text(object.span(), opening));
    out.addAll(objects(object.children()));
    String after = closing + " ".repeat(object.postBlank());
    if (!after.isEmpty()) {
      out.add(new Text(object.span(), after));
    }
  }
}
