package dev.oxhugo.page;

import dev.oxhugo.cite.Citations;
import dev.oxhugo.cite.bib.CitationInputs;
import dev.oxhugo.cite.pandoc.Pandoc;
import dev.oxhugo.expand.Content;
import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.edit.ConfigText;
import dev.oxhugo.hugo.edit.HugoValue;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.page.frontmatter.FrontMatter;
import dev.oxhugo.page.frontmatter.FrontMatterBuilder;
import dev.oxhugo.page.markdown.MarkdownRenderer;
import dev.oxhugo.page.markdown.context.Body;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.CitationSettings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.catalog.ThemeSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.Site;
import dev.oxhugo.site.link.LinkIndexes;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Turns posts into pages. One renderer serves a whole run, on any number of threads. */
public final class PageRenderer {
  private final Citations citations = new Citations();
  private final Map<Path, Problem> htmlDroppedBySite = new ConcurrentHashMap<>();

  /**
   * Takes a post through every stage. The page is not to be used if {@code problems} gains an
   * error. May throw a {@code ProblemException}.
   *
   * @param assetSuffixes what to add to the names of the copies of some files
   */
  public Page render(Post post, Map<Path, String> assetSuffixes, Problems problems) {
    // Expand includes, macros and source blocks, and drop what is not exported.
    Content expanded = post.expand();

    // Format citations.
    Citations.Cited cited = citations.format(post, expanded, problems);
    Content content = cited.content();
    problems.addAll(content.problems());
    Settings settings = content.settings();

    // Write the body, which finds the assets and gives the front matter some of its values.
    NoteSettings.Backlinks backlinkStyle = settings.get(NoteSettings.BACKLINKS);
    List<Post> backlinks =
        backlinkStyle == NoteSettings.Backlinks.NONE
            ? List.of()
            : LinkIndexes.graphAround(post).backlinksOf(post);
    Assets assets = new Assets(post, settings, assetSuffixes, problems);
    MarkdownRenderer markdown = new MarkdownRenderer(post, content, assets, problems);
    Body body =
        markdown.body(backlinkStyle == NoteSettings.Backlinks.SECTION ? backlinks : List.of());
    warnIfHtmlIsDropped(post, settings, body, problems);
    String mathFooter = body.needs().hasMath() ? settings.get(ThemeSettings.MATH_FOOTER) : "";
    String footer =
        (mathFooter.isEmpty() ? "" : "\n" + mathFooter + "\n")
            .concat(settings.get(MarkdownSettings.FOOTER));
    String belowFrontMatter =
        (Strings.isBlank(body.text()) ? "" : "\n".concat(body.text())).concat(footer);

    // Write the front matter.
    FrontMatterBuilder builder = new FrontMatterBuilder(post, content, body, problems);
    FrontMatter frontMatter =
        builder.build(
            markdown.value(content.author()),
            cited.roamEntries(),
            backlinkStyle == NoteSettings.Backlinks.FRONT_MATTER ? backlinks : List.of(),
            assets);
    new SiteSupport(post, settings, body.needs(), frontMatter.text(), problems).check();

    // Have Pandoc format its kind of citations.
    List<Path> inputs = new ArrayList<>(post.setupFiles());
    inputs.addAll(cited.inputs());
    if (settings.get(CitationSettings.PANDOC_CITATIONS)) {
      CitationInputs files = citations.inputs(post, problems);
      PandocStep step =
          PandocStep.run(
              new Pandoc(post, content.options(), files, problems),
              builder,
              frontMatter,
              belowFrontMatter,
              markdown,
              footer);
      frontMatter = step.frontMatter();
      belowFrontMatter = step.body();
      inputs.addAll(files.read());
    }

    // Gather the other files that the page depends on, and finish it.
    inputs.addAll(content.dependencies());
    inputs.addAll(assets.filesRead());
    for (Post source : backlinks) {
      inputs.add(source.file().path());
    }
    if (backlinkStyle == NoteSettings.Backlinks.NONE) {
      post.release();
    }
    String text = frontMatter.text().concat(belowFrontMatter);
    return new Page(
        text.endsWith("\n") ? text : text + "\n",
        frontMatter.automaticLastmod(),
        assets.needed(),
        inputs);
  }

  /** The warning is about the site's configuration, so a run shows it once. */
  private void warnIfHtmlIsDropped(Post post, Settings settings, Body body, Problems problems) {
    Site site = post.path().site();
    HugoConfig config = site.config();
    if (settings.get(MarkdownSettings.GOLDMARK)
        && !config.files().isEmpty()
        && body.needs().hasHtml()
        && !config.allowsRawHtml(post.project().problems())) {
      problems.add(
          htmlDroppedBySite.computeIfAbsent(
              site.folder(),
              folder ->
                  ConfigText.placeFor(HugoValue.UNSAFE, folder, config, post.project().reader())
                      .htmlDropped()));
    }
  }
}
