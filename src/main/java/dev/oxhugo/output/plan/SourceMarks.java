package dev.oxhugo.output.plan;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.UnicodeNames;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.output.manifest.ManifestMark;
import dev.oxhugo.site.notes.NoteName;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out the marks of the next manifest. */
public final class SourceMarks {
  private SourceMarks() {}

  static Set<ManifestMark> next(OldState old, RunScope scope, List<ManifestEntry> written) {
    Set<ManifestMark> marks = new HashSet<>();
    for (ManifestMark mark : old.manifest.marks()) {
      OrgSource source = old.source(mark.name());
      boolean settled = (source != null && source.facts() != null) || scope.isGone(mark.name());
      if (mark.fact() == ManifestMark.Fact.GUARDS || !settled) {
        marks.add(mark);
      }
    }
    Map<String, Boolean> guards = new HashMap<>();
    for (OrgSource source : old.coverage.files()) {
      OrgSource.Facts facts = source.facts();
      if (facts != null && facts.holdsSubtrees() && isFor(old.site, facts)) {
        marks.add(new ManifestMark(ManifestMark.Fact.SUBTREES, old.site.sourceKey(source.file())));
      }
      if (facts != null && source.extent() != OrgSource.Extent.NOTHING) {
        facts.setupGuards().forEach((name, does) -> guards.merge(name, does, Boolean::logicalOr));
      }
    }
    for (Map.Entry<String, Boolean> setup : guards.entrySet()) {
      ManifestMark mark = new ManifestMark(ManifestMark.Fact.GUARDS, setup.getKey());
      if (setup.getValue()) {
        marks.add(mark);
      } else if (!old.coverage.folders().isEmpty()) {
        marks.remove(mark);
      }
    }
    written.forEach(entry -> markFormerHolder(entry, old, marks));
    return marks;
  }

  private static boolean isFor(SiteWriter site, OrgSource.Facts facts) {
    return facts.site() != null && site.realPaths().folder(facts.site()).equals(site.root());
  }

  /**
   * In a manifest from before every such file was marked, only a page's line may show that a file
   * held subtree posts. That line goes when the post has moved to a file of this run.
   */
  private static void markFormerHolder(ManifestEntry page, OldState old, Set<ManifestMark> marks) {
    for (ManifestEntry before : old.manifest.entries(page.path())) {
      Path file =
          before.kind() == FileResult.Kind.PAGE && old.source(before.source()) == null
              ? old.site.resolve(before.source())
              : null;
      if (file != null
          && !before.source().equals(page.source())
          && !isNamedAfter(before, file)
          && Files.exists(file)) {
        marks.add(new ManifestMark(ManifestMark.Fact.SUBTREES, before.source()));
      }
    }
  }

  /** Whether a page has the name that an Org file as a whole would give it. */
  public static boolean isNamedAfter(ManifestEntry page, Path orgFile) {
    String name = UnicodeNames.composed(page.owner());
    return name.equals(UnicodeNames.composed(FileNames.base(FileNames.name(orgFile))))
        || name.equals(UnicodeNames.composed(NoteName.of(orgFile).slug()));
  }
}
