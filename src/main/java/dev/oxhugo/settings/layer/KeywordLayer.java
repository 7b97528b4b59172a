package dev.oxhugo.settings.layer;

import dev.oxhugo.lisp.LispReader;
import dev.oxhugo.lisp.LispSyntaxException;
import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.settings.catalog.SettingCatalog;
import dev.oxhugo.settings.type.BadValue;
import dev.oxhugo.settings.type.ValueType;
import dev.oxhugo.util.Groups;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads settings from a file's keywords or a post's properties. */
public final class KeywordLayer {

  private final Path folder;
  private final Problems problems;
  private final List<Binding<?>> bindings = new ArrayList<>();
  private final List<Binding<?>> bound = new ArrayList<>();

  /** What {@code #+bind:} lines set, and what all other keywords do. */
  public record Bindings(List<Binding<?>> bound, List<Binding<?>> direct) {}

  public KeywordLayer(Path folder, Problems problems) {
    this.folder = folder;
    this.problems = problems;
  }

  public Bindings read(List<Assignment> assignments, boolean bindAllowed) {
    Map<Setting<?>, List<Assignment>> keywords = new LinkedHashMap<>();
    for (Assignment assignment : assignments) {
      Setting<?> setting = SettingCatalog.byKeyword(assignment.name());
      if (setting != null) {
        Groups.of(keywords, setting).add(assignment);
      } else if (assignment.name().equals(SettingCatalog.OPTIONS)) {
        options(assignment.value(), assignment.at());
      } else if (assignment.name().equals(SettingCatalog.BIND) && bindAllowed) {
        bind(assignment);
      }
    }
    for (Map.Entry<Setting<?>, List<Assignment>> keyword : keywords.entrySet()) {
      keyword(keyword.getKey(), keyword.getValue());
    }
    return new Bindings(bound, bindings);
  }

  private void keyword(Setting<?> setting, List<Assignment> repeats) {
    Assignment used = repeats.get(setting.repeat() == Setting.Repeat.LAST ? repeats.size() - 1 : 0);
    StringBuilder value = new StringBuilder(used.value().trim());
    if (setting.repeat() == Setting.Repeat.JOINED) {
      for (int index = 1; index < repeats.size(); index++) {
        value.append('\n').append(repeats.get(index).value().trim());
      }
    }
    try {

      Binding<?> binding = Binding.ofKeyword(setting, value.toString(), folder, used.at());
      bindings.add(binding);
      if (binding.value() instanceof Boolean) {
        warnIfMeantAsNil(value.toString(), used.at());
      }
    } catch (BadValue bad) {
      ignore(bad.explain(used.name(), setting.type()), used.at());
    }
  }

  /** As in Org, a key runs up to the next colon, so a stray word hides the option after it. */
  private void options(String line, Position at) {
    int start = 0;
    while (true) {
      while (start < line.length() && line.charAt(start) <= ' ') {
        start++;
      }
      int colon = line.indexOf(':', start + 1);
      if (colon < 0) {
        return;
      }
      String key = line.substring(start, colon);
      start = colon + 1;
      if (start == line.length() || line.charAt(start) <= ' ') {
        if (SettingCatalog.byOption(key) != null) {
          ignore("a value must follow `" + key + ":` without a space", at);
        }
        continue;
      }
      LispReader reader = new LispReader(line, start);
      try {
        option(key, reader.read(), at);
      } catch (LispSyntaxException syntax) {
        ignore("cannot read the options from `" + key + ":` on: " + syntax.getMessage(), at);
        return;
      }
      start = reader.offset();
    }
  }

  private void option(String key, Sexp value, Position at) {
    Setting<?> setting = SettingCatalog.byOption(key);
    if (setting == null) {
      String last = key.substring(Math.max(key.lastIndexOf(' '), key.lastIndexOf(',')) + 1);
      if (SettingCatalog.byOption(last) != null) {
        ignore("`" + key + ":` is no option; put only a space before `" + last + ":`", at);
      } else {
        warnOfSlip(key, at);
      }
      return;
    }
    try {
      bindings.add(Binding.ofLisp(setting, value, folder, at));
      warnIfMeantAsNil(value.princ(), at);
    } catch (BadValue bad) {
      ignore(bad.explain(key + ":", setting.type()), at);
    }
  }

  /** Other exporters have options of their own, so only near misses are pointed out. */
  private void warnOfSlip(String key, Position at) {
    for (Setting<?> setting : SettingCatalog.ALL) {
      if (key.length() > 2
          && setting.option().length() > 2
          && Suggestions.isSlip(key, setting.option())) {
        ignore("`" + key + ":` is no option, but `" + setting.option() + ":` is", at);
        return;
      }
    }
  }

  private void bind(Assignment assignment) {
    List<String> words = ValueType.words(assignment.value());
    if (words.isEmpty() || SettingCatalog.byVariable(words.get(0)) == null) {
      return;
    }
    try {
      List<Sexp> forms = LispReader.readAll(assignment.value());
      Sexp value = forms.size() > 1 ? forms.get(1) : Sexp.Symbol.NIL;
      new VariableLayer(folder, problems, bound).set(words.get(0), value, assignment.at());
    } catch (LispSyntaxException syntax) {
      ignore(
          "cannot read the value of `" + words.get(0) + "`: " + syntax.getMessage(),
          assignment.at());
    }
  }

  private void warnIfMeantAsNil(String value, Position at) {
    switch (value.toLowerCase(Locale.ROOT)) {
      case "false", "no", "off", "null", "none", "nil" -> {
        if (!value.equals("nil")) {
          problems.warning(
              ProblemKind.BAD_SETTING,
              at.locate(),
              "`" + value + "` counts as true in Org; write `nil` for false");
        }
      }
      default -> {}
    }
  }

  private void ignore(String why, Position at) {
    problems.warning(ProblemKind.BAD_SETTING, at.locate(), why + "; this was ignored");
  }
}
