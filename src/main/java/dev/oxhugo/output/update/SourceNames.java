package dev.oxhugo.output.update;

import dev.oxhugo.io.UnicodeNames;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.manifest.PrivateName;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Translates between the Org files of a run and what the manifest calls them. */
final class SourceNames {
  private final SiteWriter site;
  private final SourceFacts facts;
  private final Map<String, Path> files = new HashMap<>();
  private final Map<String, String> byOtherName = new HashMap<>();
  private final Map<String, String> written = new HashMap<>();
  private boolean privateNamesKnown;

  SourceNames(SiteWriter site, SourceFacts facts) {
    this.site = site;
    this.facts = facts;
    for (Path file : facts.files()) {
      String key = site.sourceKey(file);
      files.put(key, file);
      byOtherName.put(UnicodeNames.composed(key), key);
    }
  }

  /** Null if the run did not meet the file. */
  @Nullable Path fileOf(String key) {
    return files.get(key);
  }

  /** This run's key for the file that the manifest names; that name, if the run did not meet it. */
  String read(String name) {
    String hidden = PrivateName.in(name);
    if (hidden == null) {
      return files.containsKey(name)
          ? name
          : byOtherName.getOrDefault(UnicodeNames.composed(name), name);
    }
    if (!privateNamesKnown) {
      privateNamesKnown = true;
      for (String key : files.keySet()) {
        byOtherName.put(PrivateName.of(key), key);
      }
    }
    String key = byOtherName.getOrDefault(hidden, name);
    Path file = files.get(key);
    if (file != null && !facts.wasRead(file)) {
      written.put(key, name);
    }
    return key;
  }

  /** What the next manifest calls a file. */
  String write(String key) {
    String name = written.get(key);
    if (name == null) {
      Path file = files.get(key);
      Path folder = file == null ? null : facts.folderHiding(file);
      name =
          folder == null
              ? key
              : site.key(site.realPaths().folder(folder).resolve(PrivateName.of(key)));
      written.put(key, name);
    }
    return name;
  }
}
