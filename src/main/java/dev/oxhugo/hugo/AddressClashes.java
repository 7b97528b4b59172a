package dev.oxhugo.hugo;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Groups;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the pages that Hugo would put in one place, losing all but one. */
public final class AddressClashes {
  /** Of more files than this, only those named like a planned page's address are read. */
  private static final int MOST_READ = 500;

  /**
   * Two files in one place.
   *
   * @param own is written now
   * @param place an address, or the path in Hugo's tree that both files have
   */
  public record Clash(ContentFile own, ContentFile other, String place) {}

  private final HugoSite site;
  private final ContentTree tree;
  private final PlannedContent planned;
  private final Map<String, List<ContentFile>> byTarget = new HashMap<>();
  private final Map<String, ContentFile> byKey = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private final List<Clash> found = new ArrayList<>();

  AddressClashes(HugoSite site, ContentTree tree, PlannedContent planned) {
    this.site = site;
    this.tree = tree;
    this.planned = planned;
  }

  List<Clash> find() {
    for (ContentFile file : tree.current().values()) {
      add(file, true);
    }
    for (Path file : candidates()) {
      if (!planned.isGenerated(file)) {
        add(tree.onDisk(file), false);
      }
    }
    return found;
  }

  private List<Path> candidates() {
    List<Path> all = tree.otherFiles(path -> true, MOST_READ);
    if (all.size() <= MOST_READ) {
      return all;
    }
    for (ContentFile file : tree.current().values()) {
      addNames(tree.locate(file).base());
      if (site.addressOf(file) instanceof PageOutcome.Built built) {
        addNames(built.address());
      }
    }
    addNames("index");
    return tree.otherFiles(
        path -> names.contains(letters(FileNames.lastPart(path))), Integer.MAX_VALUE);
  }

  private void addNames(String path) {
    for (String part : Strings.split(path, '/')) {
      names.add(letters(part));
    }
  }

  /** What is left of a name in any address. */
  private static String letters(String name) {
    return Strings.alphanumeric(Strings.lower(Strings.split(name, '.').get(0)), ' ')
        .replace(" ", "");
  }

  private void add(ContentFile file, boolean own) {
    if (site.whyNeverBuilt(file) != null) {
      return;
    }
    // Hugo keeps one file for each path, before it looks at drafts and slugs.
    ContentPath page = tree.locate(file);
    String key = page.language() + page.key();
    ContentFile twin = own ? byKey.putIfAbsent(key, file) : byKey.get(key);
    if (twin != null) {
      report(twin, file, own, page.key() + "/");
    } else if (site.addressOf(file) instanceof PageOutcome.Built built) {
      for (ContentFile earlier : byTarget.getOrDefault(built.target(), List.of())) {
        if (site.whyNotBuilt(earlier) == null && site.whyNotBuilt(file) == null) {
          report(earlier, file, own, built.address());
          break;
        }
      }
      if (own) {
        Groups.of(byTarget, built.target()).add(file);
      }
    }
  }

  private void report(ContentFile earlier, ContentFile file, boolean own, String place) {
    found.add(own ? new Clash(file, earlier, place) : new Clash(earlier, file, place));
  }
}
