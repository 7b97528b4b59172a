package dev.oxhugo.cite;

import dev.oxhugo.cite.bib.BibliographyCache;
import dev.oxhugo.cite.bib.CitationInputs;
import dev.oxhugo.cite.csl.Engines;
import dev.oxhugo.expand.Content;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.notes.RoamProperties;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Formats citations. One serves a whole run, on any number of threads. */
public final class Citations {
  /**
   * A post with its citations formatted.
   *
   * @param inputs the bibliographies and styles that were read for it
   * @param roamEntries as plain text, the works that it is a literature note on
   */
  public record Cited(Content content, List<Path> inputs, List<String> roamEntries) {}

  private @Nullable BibliographyCache cache;
  private @Nullable Engines engines;

  public Cited format(Post post, Content content, Problems problems) {
    boolean cites = CitationPrefilter.mayCite(content);
    List<String> noted =
        content.settings().get(NoteSettings.ROAM_FRONT_MATTER)
            ? RoamKeys.of(RoamProperties.references(post.file(), post.entry()))
            : List.of();
    return cites || !noted.isEmpty()
        ? new PostCitations(post, content, inputs(post, problems), this::engines, problems)
            .format(noted)
        : new Cited(content, List.of(), List.of());
  }

  private synchronized Engines engines() {
    if (engines == null) {
      engines = new Engines();
    }
    return engines;
  }

  /** Reads a post's bibliographies and styles, each only once in this run. */
  public synchronized CitationInputs inputs(Post post, Problems problems) {
    if (cache == null) {
      cache = new BibliographyCache(post.project().reader());
    }
    return new CitationInputs(
        cache, post.file().folder(), post.options().settings().get(SiteSettings.PATHS), problems);
  }
}
