package dev.oxhugo.site;

import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * What a run takes from outside its files.
 *
 * @param locale such as {@code en_US.UTF-8}, or ""
 * @param variables those of the process, such as {@code CI} and Hugo's own
 * @param preview whether the pages are for a server that also shows what is held back
 */
public record Environment(
    ZonedDateTime now, String locale, Map<String, String> variables, boolean preview) {
  public Environment {
    variables = Collections.unmodifiableMap(variables);
  }

  public Environment(ZonedDateTime now, String locale, Map<String, String> variables) {
    this(now, locale, variables, false);
  }

  public Environment(ZonedDateTime now, String locale) {
    this(now, locale, Map.of());
  }

  /** Internal. The same, for a server that runs in one of Hugo's environments. */
  public Environment previewIn(String hugoEnvironment) {
    Map<String, String> changed = new HashMap<>(variables);
    changed.put("HUGO_ENVIRONMENT", hugoEnvironment);
    return new Environment(now, locale, changed, true);
  }
}
