package dev.oxhugo.site.link;

import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.hugo.ContentFile;
import dev.oxhugo.hugo.PlannedContent;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Notebook;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.PostPage;
import dev.oxhugo.site.Project;
import dev.oxhugo.site.Site;
import dev.oxhugo.site.TagNames;
import dev.oxhugo.text.QuotedWords;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Tells the model of a Hugo site which pages the posts will give it. */
final class PlannedPosts implements PlannedContent {
  private final Project project;
  private final Site site;

  PlannedPosts(Project project, Site site) {
    this.project = project;
    this.site = site;
  }

  @Override
  public List<ContentFile> current() {
    return pagesOf(project.givenFiles());
  }

  @Override
  public List<ContentFile> all() {
    Set<Notebook> notebooks = new LinkedHashSet<>();
    for (PostFile file : project.givenFiles()) {
      notebooks.add(project.notebookOf(file.file()));
    }
    Set<PostFile> files = new LinkedHashSet<>();
    for (Notebook notebook : notebooks) {
      files.addAll(notebook.files());
    }
    return pagesOf(files);
  }

  private List<ContentFile> pagesOf(Collection<PostFile> files) {
    List<ContentFile> pages = new ArrayList<>();
    for (PostFile file : files) {
      for (Post post : file.posts()) {
        try {
          if (post.isExported() && post.path().site().folder().equals(site.folder())) {
            pages.add(post.page());
          }
        } catch (ProblemException reportedByItsExport) {
          // It gives no page.
        }
      }
    }
    return pages;
  }

  @Override
  public boolean isGenerated(Path file) {
    return project.writtenEarlier(site, file);
  }

  @Override
  public List<String> termsOf(ContentFile file, String taxonomy) {
    Post post = ((PostPage) file).post();
    List<String> terms = new ArrayList<>();
    for (String name : TagNames.of(post.entry().allTags(), post.options().settings())) {
      if (taxonomy.equals(name.startsWith("@") ? "categories" : "tags")) {
        terms.add(name.substring(name.startsWith("@") ? 1 : 0));
      }
    }
    for (String keyword : List.of("HUGO_" + Strings.upper(taxonomy), Strings.upper(taxonomy))) {
      Assignment line = post.options().joined(keyword, "\n");
      if (line != null) {
        terms.addAll(QuotedWords.splitList(line.value()));
      }
    }
    Assignment custom = post.options().joined("HUGO_CUSTOM_FRONT_MATTER", " ");
    String value = custom == null ? null : HeaderArguments.parse(custom.value()).get(taxonomy);
    if (value != null) {
      terms.add(value);
      terms.addAll(QuotedWords.splitList(value));
    }
    return terms;
  }
}
