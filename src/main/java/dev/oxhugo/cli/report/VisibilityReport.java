package dev.oxhugo.cli.report;

import dev.oxhugo.cli.console.Columns;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.export.Sources;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Source;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints, for {@code list --why}, who may see each post and note, and what decides that. */
public final class VisibilityReport {
  private static final int WIDEST_COLUMN = 70;

  /** {@code post} is null for a file that holds none. */
  private record Row(Span span, Location source, @Nullable Post post, Visibility verdict) {
    String title() {
      Headline headline = post == null ? null : post.entry().headline();
      String given = post == null ? null : post.options().value("TITLE");
      if (headline != null && (post == null || post.options().property("TITLE") == null)) {
        return headline.heading().rawTitle();
      }
      return Objects.requireNonNullElse(given, "");
    }

    String level() {
      return Strings.lower(verdict.level().name());
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final Console console;

  public VisibilityReport(Sources sources, Console console) {
    this.console = console;
    List<PostFile> files = sources.set().withSkipped();
    files.sort(Comparator.comparing(file -> file.file().path()));
    for (PostFile file : files) {
      for (Post post : file.posts()) {
        rows.add(new Row(post.span(), post.position().locate(), post, post.visibility()));
      }
      if (file.posts().isEmpty()) {
        Source text = file.file().source();
        Span whole = new Span(text, 0, text.text().length());
        rows.add(new Row(whole, whole.locate(), null, file.verdicts().of(file.file().top())));
      }
    }
  }

  public void printTable() {
    Columns table = new Columns(WIDEST_COLUMN);
    table.add("SOURCE", "NAME", "VISIBILITY", "DECIDED AT", "REASON");
    for (Row row : rows) {
      table.add(
          place(row.source),
          row.post == null ? "(no post)" : row.post.name(),
          row.level(),
          place(row.verdict.line().locate()),
          row.verdict.explain());
    }
    table.printTo(console.out());
  }

  private String place(Location at) {
    return console.name(at.file()) + ":" + at.line();
  }

  public void printJson(List<Problem> problems) {
    JsonWriter json = new JsonWriter(console).array("posts");
    for (Row row : rows) {
      Path page = row.post == null || !row.post.isExported() ? null : row.post.pageFileIfAny();
      Location decided = row.verdict.line().locate();
      json.item()
          .field("name", row.post == null ? null : row.post.name())
          .field("title", row.post == null ? null : row.title());
      JsonReport.lines(JsonReport.source(json, row.source, console), row.span)
          .field("page", page == null ? null : console.name(page))
          .field("visibility", row.level())
          .field("reason", row.verdict.explain())
          .field("reasonFile", console.name(decided.file()))
          .field("reasonLine", decided.line())
          .end();
    }
    json.end().problems(problems).end();
  }
}
