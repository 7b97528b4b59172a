package dev.oxhugo.cite;

import dev.oxhugo.cite.bib.CitableWorks;
import dev.oxhugo.cite.bib.CitationInputs;
import dev.oxhugo.cite.bib.Work;
import dev.oxhugo.cite.csl.Engines;
import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.CitationReference;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.ExportBlock;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.CitationSettings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.typography.Labels;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Opens the bibliographies of one post, and has its citations formatted. */
final class PostCitations {
  private final Post post;
  private final Content content;
  private final Settings settings;
  private final CitationInputs inputs;
  private final Problems problems;
  private final CitableWorks catalog;
  private final Processors processors;

  PostCitations(
      Post post,
      Content content,
      CitationInputs inputs,
      Supplier<Engines> engines,
      Problems problems) {
    this.post = post;
    this.content = content;
    this.settings = content.settings();
    this.inputs = inputs;
    this.problems = problems;
    this.catalog = new CitableWorks(inputs, this::nameBibliographies);
    this.processors = new Processors(post, content.options(), inputs, engines, problems);
  }

  /** {@code noted} are the keys of the works that the post is a literature note on. */
  Citations.Cited format(List<String> noted) {
    OrgRefLists lists = new OrgRefLists(catalog);
    OrgRefLinks links = new OrgRefLinks(catalog, problems);
    Content plain = links.rewrite(lists.resolve(content));
    CitationCollector survey = new CitationCollector(plain);
    if (survey.citations.isEmpty() && survey.bibliographies.isEmpty() && noted.isEmpty()) {
      return new Citations.Cited(lists.found() ? plain : content, inputs.read(), List.of());
    }
    warnOfUnknownKeys(survey);
    Processor processor = processors.choose(survey, catalog, links.found());
    CitationReplacer replacer =
        new CitationReplacer(
            survey,
            processor.citations(),
            keyword -> headed(processor.bibliography(keyword), keyword),
            settings.get(ExportOptions.LANGUAGE));
    Content formatted = replacer.rewrite(plain);
    List<String> entries = entries(noted, processor);
    return new Citations.Cited(formatted, inputs.read(), entries);
  }

  private void nameBibliographies(CitableWorks named) {
    Assignment property = content.options().property("BIBLIOGRAPHY");
    if (property != null) {
      addAll(property, named);
    }
    for (Assignment keyword : content.options().keywords().all("BIBLIOGRAPHY")) {
      addAll(keyword, named);
    }
    for (Path file : settings.get(CitationSettings.GLOBAL_BIBLIOGRAPHY)) {
      named.add(file.toString(), post.position().locate());
    }
  }

  /** To Org a line names one file, and to ox-hugo's Pandoc support it is a list. */
  private void addAll(Assignment line, CitableWorks named) {
    String whole = Strings.unquote(line.value());
    Location at = line.at().locate();
    for (String name :
        inputs.find(whole, at) != null ? List.of(whole) : Strings.split(whole, ',')) {
      if (!Strings.isBlank(name)) {
        named.add(Strings.unquote(Strings.trim(name)), at);
      }
    }
  }

  private void warnOfUnknownKeys(CitationCollector survey) {
    for (CitationCollector.Found found : survey.citations) {
      for (CitationReference reference : found.citation().children()) {
        if (catalog.find(reference.key()) == null && !reference.key().equals("*")) {
          Span span = reference.span();
          int key = span.begin() + Math.max(0, span.text().indexOf("@" + reference.key()));
          problems.warning(
              ProblemKind.UNKNOWN_CITATION,
              span.source().locate(key),
              catalog.adviceOn(reference.key()));
        }
      }
    }
  }

  private List<String> entries(List<String> keys, Processor processor) {
    List<String> entries = new ArrayList<>();
    for (String key : keys) {
      Work work = catalog.find(key);
      if (work != null) {
        entries.add(processor.plainEntry(work));
      } else {
        Span span = post.span();
        int written = span.begin() + Math.max(0, span.text().indexOf(key));
        problems.warning(
            ProblemKind.UNKNOWN_CITATION, span.source().locate(written), catalog.adviceOn(key));
      }
    }
    return entries;
  }

  private List<Element> headed(List<Element> entries, Keyword keyword) {
    String heading = settings.get(CitationSettings.BIBLIOGRAPHY_SECTION_HEADING);
    List<Element> out = new ArrayList<>(entries);
    if (!entries.isEmpty()
        && !Strings.isBlank(heading)
        && !keyword.value().equals(OrgRefLists.OPTIONS)) {
      String line =
          "#".repeat(Math.max(1, 1 + settings.get(MarkdownSettings.LEVEL_OFFSET)))
              + " "
              + Labels.translate(heading, settings.get(ExportOptions.LANGUAGE));
      out.add(0, new ExportBlock(keyword.span(), Affiliated.NONE, "hugo", line));
    }
    return out;
  }
}
