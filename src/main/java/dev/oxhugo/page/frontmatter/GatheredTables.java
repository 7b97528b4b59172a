package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.Content;
import dev.oxhugo.page.markdown.context.Body;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.link.SitePages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tables that list what was gathered for a page: its logbook notes and its backlinks. */
final class GatheredTables {

  private GatheredTables() {}

  /** The notes under each heading, the last heading first. */
  static @Nullable Value logbook(List<Body.LogEntry> log, FrontMatterDates dates) {
    Map<String, List<Value>> notes = new LinkedHashMap<>();
    for (Body.LogEntry entry : log) {
      if (entry.note() != null) {
        notes
            .computeIfAbsent(
                Objects.requireNonNullElse(entry.heading(), "_toplevel"),
                unused -> new ArrayList<>())
            .add(
                new Value.Table(
                    List.of(
                        new Value.Field(
                            "timestamp",
                            new Value.Guessed(dates.format("timestamp", entry.time()))),
                        new Value.Field("note", new Value.Prose(entry.note())))));
      }
    }
    List<Value.Field> headings = new ArrayList<>();
    for (Map.Entry<String, List<Value>> heading : notes.entrySet()) {
      headings.add(
          0,
          new Value.Field(
              heading.getKey(),
              new Value.Table(
                  List.of(new Value.Field("notes", new Value.Items(heading.getValue()))))));
    }
    return headings.isEmpty() ? null : new Value.Table(headings);
  }

  static @Nullable Value backlinks(List<Post> sources) {
    List<Value> links = new ArrayList<>();
    for (Post source : sources) {
      Content content = source.expand();
      FieldList link = new FieldList();
      link.add(
          "title",
          new Value.Prose(
              content.title() == null
                  ? source.name()
                  : Titles.plain(content.title(), content.settings())));
      link.add(
          "path",
          new Value.Prose(SitePages.around(source).hugo().references().fullRef(source.page())));
      links.add(new Value.Table(link.list()));
    }
    return links.isEmpty() ? null : new Value.Items(links);
  }
}
