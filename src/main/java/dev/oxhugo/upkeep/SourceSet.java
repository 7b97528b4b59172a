package dev.oxhugo.upkeep;

import dev.oxhugo.hugo.HugoSite;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.output.update.EarlierExports;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Project;
import dev.oxhugo.site.Site;
import dev.oxhugo.site.link.LinkIndexes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The Org files of a run.
 *
 * @param files those that could be read, in path order
 * @param opened those whose posts are known, also if they then failed as a whole
 * @param skipped those that were left out unread, since their paths make them private
 * @param pageReader for pages, which are no inputs and so stay out of the run's journal
 */
public record SourceSet(
    Project project,
    List<PostFile> files,
    Map<Path, PostFile> opened,
    Set<Path> skipped,
    List<Path> unreadable,
    List<Path> sites,
    EarlierExports history,
    InputReader pageReader) {
  /** The opened files, and the skipped ones, which this reads. */
  public List<PostFile> withSkipped() {
    List<PostFile> all = new ArrayList<>(opened.values());
    for (Path path : skipped) {
      PostFile file = project.tryOpen(path);
      if (file != null) {
        all.add(file);
      }
    }
    return all;
  }

  /** Whether any of their text may be private or held back. */
  boolean hidesAnything() {
    for (PostFile file : opened.values()) {
      if (file.verdicts().hidesAnything()) {
        return true;
      }
    }
    return !skipped.isEmpty();
  }

  /** Where a page is or would be, asking the disk once for each folder. */
  Path realPlaceOf(Path file) {
    return project.disk().realFolder(file.resolve("..").normalize()).resolve(file.getFileName());
  }

  HugoSite hugoOf(Site site) {
    return LinkIndexes.pagesOf(project, site).hugo();
  }
}
