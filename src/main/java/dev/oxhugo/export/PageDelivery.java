package dev.oxhugo.export;

import dev.oxhugo.output.AssetCopy;
import dev.oxhugo.output.LastmodLine;
import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.StagedPages;
import dev.oxhugo.output.update.AssetRenamer;
import dev.oxhugo.output.update.Coverage;
import dev.oxhugo.output.update.FailedPost;
import dev.oxhugo.output.update.OutputStage;
import dev.oxhugo.page.Page;
import dev.oxhugo.page.PageRenderer;
import dev.oxhugo.page.assets.Asset;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.type.WarningLevels;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.util.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Puts rendered posts in the terms of the output package, and has it write them. */
final class PageDelivery {
  private PageDelivery() {}

  static ExportResult write(
      Sources sources,
      List<RenderedPost> posts,
      Set<Post> released,
      boolean complete,
      OutputOptions options,
      List<Problem> earlier,
      StagedPages staged) {
    List<RenderedPost> fresh = FailedTargets.unlinked(sources, posts);
    KeptPages kept = new KeptPages(sources, fresh);
    kept.decide(released);
    List<RenderedPost> rendered = new ArrayList<>(fresh);
    rendered.replaceAll(kept::inForce);
    List<Problem> ofDrafts = DraftAssets.check(sources, rendered);
    Renamer renamer =
        new Renamer(new ArrayList<>(rendered), new IdentityHashMap<>(), kept, new HashMap<>());
    List<PageOutput> pages = new ArrayList<>();
    List<FailedPost> failed = new ArrayList<>();
    WarningLevels levels = sources.warningLevels();
    List<Problem> problems = new ArrayList<>(levels.apply(earlier));
    problems.addAll(ofDrafts);
    if (complete) {
      problems.addAll(levels.apply(DuplicateIds.in(sources.files())));
      problems.addAll(missingPages(sources, rendered));
      problems.addAll(levels.apply(HugoWarnings.ofSites(sources)));
    }
    for (int index = 0; index < rendered.size(); index++) {
      RenderedPost each = rendered.get(index);
      Post post = each.post();
      problems.addAll(each.problems());
      if (each.page() != null) {
        PageOutput page = output(post, each.page());
        pages.add(page);
        renamer.indexes().put(page, index);
      }
      if (fresh.get(index).page() == null) {
        failed.add(new FailedPost(post.file().path(), post.name(), PageFiles.fileOf(post)));
      }
    }
    OutputResult written =
        OutputStage.write(
            pages,
            complete ? coverage(sources, failed) : Coverage.nothing(),
            options,
            renamer,
            new RunFacts(sources, complete, kept),
            staged);
    if (complete && options.prune()) {
      written = UnusedResults.prune(sources, fresh, options.dryRun(), written);
    }
    RunFacts partial = new RunFacts(sources, false, kept);
    written =
        AfterWriting.finish(sources, renamer.posts(), written, options, partial, renamer::redraw);
    if (complete) {
      sources.project().disk().noteOutputFolders();
    }
    written = withNotices(written, kept.notices(written.files()));
    problems.addAll(levels.apply(sources.project().problems().toList()));
    problems.addAll(levels.apply(written.problems()));
    return new ExportResult(renamer.posts(), written, Problems.inOrder(problems));
  }

  /** A file that a page includes or transcludes needs no page of its own. */
  private static List<Problem> missingPages(Sources sources, List<RenderedPost> rendered) {
    List<Problem> found = new ArrayList<>();
    for (PostFile file : sources.files()) {
      List<Problem> missing = file.missingPages();
      if (!missing.isEmpty() && !isUsed(file, rendered)) {
        found.addAll(file.context().options().settings().get(SiteSettings.WARNINGS).apply(missing));
      }
    }
    return found;
  }

  private static boolean isUsed(PostFile file, List<RenderedPost> rendered) {
    for (RenderedPost each : rendered) {
      Page page = each.page();
      if (page != null && file.posts().isEmpty() && page.inputs().contains(file.file().path())) {
        return true;
      }
    }
    return false;
  }

  private static OutputResult withNotices(OutputResult written, List<Problem> more) {
    List<Problem> problems = new ArrayList<>(written.problems());
    problems.addAll(more);
    List<Problem> notices = new ArrayList<>(written.notices());
    notices.addAll(more);
    return new OutputResult(written.files(), problems, notices, written.left());
  }

  /** Keeps the list of posts up to date with the pages that it renders again. */
  private record Renamer(
      List<RenderedPost> posts,
      IdentityHashMap<PageOutput, Integer> indexes,
      KeptPages kept,
      Map<Post, Map<Path, String>> suffixesUsed)
      implements AssetRenamer {
    @Override
    public PageOutput rename(PageOutput page, Map<Path, String> suffixes) {
      int index = Objects.requireNonNull(indexes.get(page));
      suffixesUsed.put(posts.get(index).post(), suffixes);
      return renderAgain(index);
    }

    PageOutput redraw(Post post) {
      int index = 0;
      while (posts.get(index).post() != post) {
        index++;
      }
      return renderAgain(index);
    }

    private PageOutput renderAgain(int index) {
      Post post = posts.get(index).post();
      Map<Path, String> suffixes = suffixesUsed.getOrDefault(post, Map.of());
      Workers.forEach(
          1,
          unused -> {
            RenderedPost again = ExportSteps.render(new PageRenderer(), post, suffixes);
            if (again.page() != null) {
              posts.set(index, kept.inForce(again));
            }
          });
      return output(post, Objects.requireNonNull(posts.get(index).page()));
    }
  }

  static PageOutput output(Post post, Page page) {
    List<AssetCopy> assets = new ArrayList<>();
    for (Asset asset : DraftAssets.copied(post, page)) {
      assets.add(
          new AssetCopy(
              asset.from(),
              asset.to(),
              post.options().settings().get(SiteSettings.KEEP_PHOTO_LOCATIONS)));
    }
    String lastmod = page.automaticLastmod();
    int start = lastmod == null ? 0 : page.text().indexOf("\n" + lastmod) + 1;
    return new PageOutput(
        post.path().site().folder(),
        post.pageFile(),
        page.text(),
        post.file().path(),
        post.name(),
        post.position(),
        assets,
        lastmod == null || start == 0
            ? null
            : new LastmodLine(
                start,
                start + lastmod.length(),
                post.options().settings().get(FrontMatterSettings.SUPPRESS_LASTMOD_PERIOD) != 0));
  }

  private static Coverage coverage(Sources sources, List<FailedPost> failed) {
    List<Path> files = new ArrayList<>(sources.skipped());
    for (PostFile file : sources.files()) {
      files.add(file.file().path());
    }
    return new Coverage(sources.roots(), files, sources.unreadable(), failed, sources.sites());
  }
}
