package dev.oxhugo.cite.csl;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.util.Once;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The styles of one run, each prepared once for each language. Safe for many threads. */
public final class Engines {
  private final Map<List<String>, Once<Engine>> engines = new ConcurrentHashMap<>();

  Engine get(StyleFiles.Found style, FileSource locale) {
    return engines
        .computeIfAbsent(
            List.of(style.source().file().toString(), locale.file().toString()),
            unused -> new Once<>())
        .get(() -> new Engine(style.source(), locale));
  }
}
