package dev.oxhugo.cli.report;

import dev.oxhugo.cli.args.ExportFlags;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.export.RenderedPost;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.report.Location;
import dev.oxhugo.text.Strings;

/** Reports an export for programs. docs/reference/usage.md describes the fields. */
public final class JsonReport {
  private JsonReport() {}

  public static void print(Outcome outcome, Console console) {
    JsonWriter json = new JsonWriter(console);
    json.field("ok", outcome.succeeded()).field("dryRun", outcome.isDryRun()).array("files");
    for (FileResult file : outcome.result().output().files()) {
      String name = console.name(file.file());
      json.item()
          .field("path", name)
          .field("kind", Strings.lower(file.kind().name()))
          .field("status", Strings.lower(file.status().name()));
      PageOutput page = file.page();
      if (page != null) {
        source(json, page.origin().locate(), console);
      }
      if (outcome.has(ExportFlags.DIFF)) {
        json.field("diff", file.diff(name));
      }
      json.end();
    }
    json.end().array("failedPosts");
    for (RenderedPost each : outcome.result().posts()) {
      if (each.page() == null) {
        json.item().field("name", each.post().name());
        source(json, each.post().position().locate(), console).end();
      }
    }
    json.end().problems(outcome.result().problems()).end();
  }

  public static JsonWriter source(JsonWriter json, Location at, Console console) {
    return json.field("source", console.name(at.file())).field("line", at.line());
  }

  /** Adds the first and the last line of some text. */
  public static JsonWriter lines(JsonWriter json, Span span) {
    return json.field("firstLine", span.locate().line())
        .field("lastLine", span.source().locate(Math.max(span.begin(), span.end() - 1)).line());
  }
}
