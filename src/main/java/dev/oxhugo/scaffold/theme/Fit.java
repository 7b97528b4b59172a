package dev.oxhugo.scaffold.theme;

import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.text.Quoting;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What makes pages right in a site's layouts. */
public final class Fit {
  /** Lines for oxhugo.toml, with a sentence that says why. */
  public record Choice(String reason, List<String> lines) {}

  private final List<Choice> choices = new ArrayList<>();
  private final Set<Addition> additions = EnumSet.noneOf(Addition.class);

  private final List<String> cautions = new ArrayList<>();

  Fit() {}

  /** Sentences on why the choices may not hold. */
  public List<String> cautions() {
    return cautions;
  }

  public List<Choice> choices() {
    return choices;
  }

  public Set<Addition> additions() {
    return additions;
  }

  void choose(String reason, String... lines) {
    choices.add(new Choice(reason, List.of(lines)));
  }

  static String line(Setting<?> setting, String value) {
    return setting.key() + " = " + Quoting.quoted(value);
  }

  static String on(Setting<?> setting) {
    return setting.key() + " = true";
  }
}
