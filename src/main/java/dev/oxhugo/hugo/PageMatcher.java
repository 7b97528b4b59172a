package dev.oxhugo.hugo;

import dev.oxhugo.settings.format.ConfigValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code target} of a cascade or a permalink. Each part is a glob, or "" for any page. */
public record PageMatcher(String path, String kind, List<String> languages, String environment) {
  static PageMatcher of(@Nullable ConfigValue target) {
    List<String> languages = ConfigLayers.texts(ConfigLayers.child(target, "lang"));
    if (target != null) {
      languages.addAll(
          ConfigLayers.texts(ConfigLayers.at(target, List.of("sites", "matrix", "languages"))));
    }
    return new PageMatcher(
        part(target, "path"), part(target, "kind"), languages, part(target, "environment"));
  }

  private static String part(@Nullable ConfigValue target, String key) {
    return String.join("", ConfigLayers.texts(ConfigLayers.child(target, key)));
  }

  boolean matches(ContentPath page, String builtFor) {
    return (path.isEmpty() || Globs.matches(path, page.key().isEmpty() ? "/" : page.key()))
        && (kind.isEmpty() || Globs.matches(kind, page.kind()))
        && (environment.isEmpty() || Globs.matches(environment, builtFor))
        && Globs.select(languages, page.language());
  }
}
