package dev.oxhugo.hugo;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Says whether Hugo will build a content file, and where, without running Hugo. Where versions
 * differ, it follows the current one. Make one for each site and run. It reads only what an answer
 * needs, and threads can share it.
 */
public final class HugoSite {
  private final Path folder;
  private final HugoConfig config;
  private final Disk disk;
  private final InputReader reader;
  private final Instant now;
  private final PlannedContent planned;
  private final Problems problems;
  private final ContentTree tree;
  private final References references;
  private final Map<String, AddressRules> rules = new ConcurrentHashMap<>();
  private final Map<ContentFile, PageOutcome> addresses = new ConcurrentHashMap<>();
  private final Map<String, List<PageFacts.Cascade>> cascades = new ConcurrentHashMap<>();
  private final Set<String> mentioned = ConcurrentHashMap.newKeySet();

  /** {@code problems} gets what concerns the site as a whole. */
  public HugoSite(
      Path folder,
      HugoConfig config,
      InputReader reader,
      Disk disk,
      Instant now,
      PlannedContent planned,
      Problems problems) {
    this.folder = folder;
    this.config = config;
    this.disk = disk;
    this.reader = reader;
    this.now = now;
    this.planned = planned;
    this.problems = problems;
    this.tree = new ContentTree(folder, config, disk, reader, planned, problems);
    this.references = new References(tree, planned, config, problems);
  }

  public PageOutcome outcomeOf(ContentFile file) {
    PageOutcome.NotBuilt absent = whyNotBuilt(file);
    return absent != null ? absent : addressOf(file);
  }

  /** The part of {@link #outcomeOf} that needs no address. Null if Hugo may build the page. */
  public PageOutcome.@Nullable NotBuilt whyNotBuilt(ContentFile file) {
    PageOutcome.NotBuilt obstacle = whyNeverBuilt(file);
    if (obstacle != null) {
      return obstacle;
    }
    PageDates.Delay delay = dates(tree.locate(file), file.facts()).delay(now, reader.journal());
    if (delay == null) {
      return null;
    }
    String explanation =
        switch (delay.cause()) {
          case FUTURE -> "is dated in the future";
          case EXPIRED -> "has expired";
          default -> "is a draft";
        };
    return new PageOutcome.NotBuilt(delay.cause(), explanation);
  }

  /** Whether its dates would let Hugo build a page now. */
  public boolean isDue(ContentFile file) {
    return dates(tree.locate(file), file.facts()).delayByDate(now, reader.journal()) == null;
  }

  /** The {@code baseURL} of a page's language, without its last slash. */
  public String baseOf(ContentFile file) {
    return rulesOf(tree.locate(file)).base;
  }

  /** What would keep the page off the site even if it were no draft, and due. */
  public PageOutcome.@Nullable NotBuilt whyNeverBuilt(ContentFile file) {
    ContentPath page = tree.locate(file);
    String overlooked = tree.whySkipped(page);
    overlooked = overlooked != null ? overlooked : leafAbove(page);
    if (overlooked == null
        && page.folder().isEmpty()
        && tree.isBareSection(page.key(), page.language())) {
      overlooked = "has the name of the section " + page.key() + "/, whose list takes its place";
    }
    if (overlooked != null) {
      return new PageOutcome.NotBuilt(PageOutcome.Cause.OVERLOOKED, overlooked);
    }
    String off = whySwitchedOff(page);
    return off == null ? null : new PageOutcome.NotBuilt(PageOutcome.Cause.SWITCHED_OFF, off);
  }

  /** Where the page is, or would be if it were built. Never {@code NotBuilt}. */
  public PageOutcome addressOf(ContentFile file) {
    PageOutcome known = addresses.get(file);
    if (known == null) {
      known = findAddress(tree.locate(file));
      addresses.put(file, known);
    }
    return known;
  }

  /** In lower case; a site that declares no languages has one too. */
  public String languageOf(ContentFile file) {
    return tree.locate(file).language();
  }

  public References references() {
    return references;
  }

  /** The pages that want the same address as one that is written now. */
  public List<AddressClashes.Clash> clashes() {
    return new AddressClashes(this, tree, planned).find();
  }

  /** The content files on disk that are not written now. */
  public List<Path> otherFiles() {
    return tree.otherFiles(path -> true, Integer.MAX_VALUE);
  }

  /** The page that a file will give; null if it is no content file of this site, or is gone. */
  public @Nullable ContentFile fileAt(Path file) {
    ContentFile current = tree.current().get(file);
    if (current != null) {
      return current;
    }
    return isContentFile(file) && disk.isFile(file) ? tree.successorOf(file) : null;
  }

  /** Whether a file is on disk, or some run is to write it. */
  public boolean isExpected(ContentFile file) {
    Path path = file.path();
    return tree.current().containsKey(path)
        || disk.isFile(path)
        || tree.allPlanned().containsKey(path);
  }

  /** Whether Hugo would stop at a reference. An empty language is that of the linking page. */
  public boolean isDeadEnd(ContentFile from, String ref, String language) {
    String wanted = language.isEmpty() ? languageOf(from) : Strings.lower(language);
    ContentFile found = references.find(from, ref, wanted);
    if (found == null) {
      return !references.mayBeList(ref, wanted);
    }
    return !isExpected(found) || whyNotBuilt(found) != null;
  }

  /** Whether a path has the name of a page and lies in a content folder. */
  public boolean isContentFile(Path file) {
    return ContentTree.isContent(FileNames.name(file)) && tree.locate(onDisk(file)).root() != null;
  }

  /** A file as it is now, whatever is planned for it. */
  public ContentFile onDisk(Path file) {
    return tree.onDisk(file);
  }

  /** Whether Hugo puts a file on the site, as a page or as a copy. */
  public boolean publishes(Path file) {
    return config.folders().isStatic(file, problems)
        || (isContentFile(file) && whyNotBuilt(onDisk(file)) == null);
  }

  private @Nullable String leafAbove(ContentPath page) {
    boolean more = !page.isIndex() || !page.folder().isEmpty();
    for (String at = page.container(); more; at = ContentPath.parentOf(at)) {
      for (ContentPath index : tree.indexesOf(at)) {
        if (index.isLeafIndex()) {
          return "lies in the leaf bundle of "
              + FileNames.relative(folder, index.file().path())
              + ", where Hugo builds no other page";
        }
      }
      more = !at.isEmpty();
    }
    return null;
  }

  private @Nullable String whySwitchedOff(ContentPath page) {
    if (config.folders().isDisabled(page.language(), problems)) {
      return "is in the disabled language `" + page.language() + "`";
    }
    if (rulesOf(page).disabledKinds.contains(page.kind())) {
      return "is of the kind `" + page.kind() + "`, which disableKinds names";
    }
    PageFacts facts = cascaded(page, page.file().facts());
    if (Objects.equals(facts.headless(), true)) {
      return "is headless";
    }
    return Objects.equals(facts.rendered(), false)
        ? "has build options that give it no page"
        : null;
  }

  private PageOutcome findAddress(ContentPath page) {
    if (page.root() == null) {
      return new PageOutcome.BeyondModel("pages outside the content folders");
    }
    try {
      AddressRules own = rulesOf(page);
      PageDates cheap = dates(page, page.file().facts());
      return new PageOutcome.Built(
          own.base,
          new PageAddress(page, own, tree, cheap, () -> fullDates(page)).find(),
          own.prefix);
    } catch (UnfollowedFeature beyond) {
      if (mentioned.add(beyond.feature)) {
        problems.add(
            Problem.warning(
                    ProblemKind.UNKNOWN_ADDRESS,
                    Location.startOf(config.files().isEmpty() ? folder : config.files().get(0)),
                    "oxhugo does not follow "
                        + beyond.feature
                        + ", so it leaves the addresses of such pages to Hugo, and sees no clash or"
                        + " change of them")
                .asNotice());
      }
      return new PageOutcome.BeyondModel(beyond.feature);
    }
  }

  private PageDates fullDates(ContentPath page) {
    PageFacts full = page.file().fullFacts();
    if (full == null) {
      throw new UnfollowedFeature("a date or title that only the finished page has");
    }
    return dates(page, full);
  }

  private PageDates dates(ContentPath page, PageFacts own) {
    return new PageDates(cascaded(page, own), FileNames.lastPart(page.base()), config, problems);
  }

  /** The nearest cascade wins, and the configuration's comes last. */
  private PageFacts cascaded(ContentPath page, PageFacts own) {
    List<PageFacts.Cascade> all = new ArrayList<>(own.cascade());
    all.addAll(page.base().isEmpty() ? ofConfig(page) : handedDown(page.container(), page));
    PageFacts facts = own;
    for (PageFacts.Cascade cascade : all) {
      if (cascade.target().matches(page, config.environment())) {
        facts = facts.orElse(cascade.values());
      }
    }
    return facts;
  }

  private List<PageFacts.Cascade> handedDown(String from, ContentPath page) {
    String key = page.language() + from;
    List<PageFacts.Cascade> all = cascades.get(key);
    if (all == null) {
      all = new ArrayList<>();
      for (ContentPath index : tree.indexesOf(from)) {
        if (index.language().equals(page.language())) {
          all.addAll(index.file().facts().cascade());
        }
      }
      all.addAll(from.isEmpty() ? ofConfig(page) : handedDown(ContentPath.parentOf(from), page));
      cascades.put(key, all);
    }
    return all;
  }

  private List<PageFacts.Cascade> ofConfig(ContentPath page) {
    return PageFacts.Cascade.listOf(rulesOf(page).setting("cascade"));
  }

  private AddressRules rulesOf(ContentPath page) {
    return rules.computeIfAbsent(
        page.language(), language -> new AddressRules(config, language, problems));
  }
}
