package dev.oxhugo.output.plan;

import dev.oxhugo.io.UnicodeNames;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.PrivateName;
import dev.oxhugo.report.Problems;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A site as a run finds it, with the manifest's names in the spelling of that run. */
public final class OldState {
  final SiteWriter site;
  final Manifest manifest;
  final Coverage coverage;
  final Spellings spellings;
  private final Map<String, OrgSource> sources = new HashMap<>();
  private final Map<String, String> byOtherName = new HashMap<>();
  private final Map<String, String> savedNames = new HashMap<>();
  private boolean privateNamesKnown;

  public OldState(SiteWriter site, Coverage coverage, List<PageOutput> pages, Problems problems) {
    this.site = site;
    this.coverage = coverage;
    this.manifest = Manifest.read(site, problems);
    this.spellings = new Spellings(site, manifest, pages);
    for (OrgSource source : coverage.files()) {
      String key = site.sourceKey(source.file());
      sources.put(key, source);
      byOtherName.put(UnicodeNames.composed(key), key);
    }
    manifest.respell(spellings::current, this::keyOf);
  }

  public SiteWriter site() {
    return site;
  }

  public Manifest manifest() {
    return manifest;
  }

  /** The Org file that the manifest names; null if the run did not meet it. */
  public @Nullable OrgSource source(String key) {
    return sources.get(key);
  }

  /**
   * This run's key for an Org file of the saved manifest; that name, if the run did not meet it.
   */
  private String keyOf(String name) {
    String hidden = PrivateName.in(name);
    if (hidden == null) {
      return sources.containsKey(name)
          ? name
          : byOtherName.getOrDefault(UnicodeNames.composed(name), name);
    }
    if (!privateNamesKnown) {
      privateNamesKnown = true;
      for (String key : sources.keySet()) {
        byOtherName.put(PrivateName.of(key), key);
      }
    }
    String key = byOtherName.getOrDefault(hidden, name);
    OrgSource source = sources.get(key);
    if (source != null && source.facts() == null) {
      savedNames.put(key, name);
    }
    return key;
  }

  /** What the next manifest calls an Org file. */
  public String savedName(String key) {
    String name = savedNames.get(key);
    if (name == null) {
      OrgSource source = sources.get(key);
      Path folder = source == null || source.facts() == null ? null : source.facts().hiddenIn();
      name =
          folder == null
              ? key
              : site.key(site.realPaths().folder(folder).resolve(PrivateName.of(key)));
      savedNames.put(key, name);
    }
    return name;
  }

  /** Whether a file lies, or lay, in a folder that the run walked. */
  public boolean covers(Path real) {
    for (Path folder : coverage.folders()) {
      if (real.startsWith(site.realPaths().folder(folder))) {
        return true;
      }
    }
    return false;
  }
}
