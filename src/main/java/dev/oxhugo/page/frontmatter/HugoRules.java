package dev.oxhugo.page.frontmatter;

import dev.oxhugo.site.Post;
import dev.oxhugo.site.date.HugoDateSyntax;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Hugo, from 0.111 to the current release, makes of the values under its own keys. */
final class HugoRules {
  /** What can be done about a fault. */
  enum Remedy {
    LEAVE_OUT,
    /** The value is likely the writer's own, which only shares a name with Hugo's key. */
    MOVE_TO_PARAMS,
    /** Only the writer can tell what is meant, or the value is right for some version of Hugo. */
    NONE
  }

  /** The complaint is a sentence without its full stop. */
  record Fault(String complaint, String advice, Remedy remedy) {}

  private HugoRules() {}

  static @Nullable Fault faultOf(Value.Field field, Post post) {
    String key = Strings.lower(field.key());
    Value value = field.value();
    if (HugoKeys.isDate(key)) {
      return date(field);
    }
    return switch (key) {
      case "lang", "path", "kind" ->
          moved("Hugo takes `" + field.key() + "` for the page's own " + meaning(key));
      case "_build" ->
          new Fault(
              "current Hugo rejects `_build` in the front matter",
              "rename it to `build`",
              Remedy.NONE);
      case "build", "sites" ->
          value instanceof Value.Table ? null : moved("Hugo needs a map under `" + key + "`");
      case "params" -> value instanceof Value.Table ? null : needs(key, "a map");
      case "cascade" -> value.isNested() ? null : needs(key, "a map or a list of maps");
      case "sitemap" ->
          isNumber(value.field("priority")) ? null : needs(key, "a `priority` that is a number");
      case "menu", "menus" ->
          isMenu(value) ? null : needs(key, "names, or maps whose `weight` is a whole number");
      case "title", "linktitle", "description", "summary", "slug", "type", "layout" ->
          value.isScalar() ? null : ignores(key, "text");
      case "url", "aliases" ->
          arePaths(key, value) ? null : needs(key, "a path within the site, such as /old/name/");
      case "tags", "categories" ->
          value.isNested() || value.texts().contains("..") ? needs(key, "a list of names") : null;
      case "draft", "headless", "iscjklanguage" ->
          isTruth(value) ? null : ignores(key, "true or false");
      case "weight" -> isWhole(value) ? null : ignores(key, "a whole number");
      case "tags_weight", "categories_weight" ->
          isWhole(value) ? null : needs(key, "a whole number");
      case "markup" -> markup(value);
      case "outputs" -> outputs(value, post);
      default -> null;
    };
  }

  private static String meaning(String key) {
    return key.equals("lang") ? "language" : key;
  }

  private static @Nullable Fault date(Value.Field field) {
    Value value = field.value();
    String text = value.text();
    if (value.isScalar()
        && (text.isEmpty()
            || HugoDateSyntax.canParse(text)
            || (value instanceof Value.Bare && Strings.isDigits(text)))) {
      return null;
    }
    String complaint = "Hugo needs a date under `" + field.key() + "`";
    return List.of("published", "modified").contains(field.key())
        ? moved(complaint)
        : new Fault(complaint, "write it as YYYY-MM-DD", Remedy.LEAVE_OUT);
  }

  private static @Nullable Fault markup(Value value) {
    String known = " ad adoc asciidoc asciidocext goldmark htm html markdown md mdown org pandoc";
    return value.text().isEmpty()
            || (known + " pdc rst ").contains(" " + Strings.lower(value.text()) + " ")
        ? null
        : new Fault(
            "current Hugo knows no markup `" + value.text() + "`",
            "remove it, or write `markdown`",
            Remedy.NONE);
  }

  private static @Nullable Fault outputs(Value value, Post post) {
    for (String name : Strings.words(String.join(" ", value.texts()))) {
      if (!post.path().site().config().mayHaveOutputFormat(name, post.project().problems())) {
        return new Fault(
            "Hugo has no output format `" + name + "`",
            "correct it, or declare it under [outputFormats]",
            Remedy.NONE);
      }
    }
    return null;
  }

  private static boolean arePaths(String key, Value value) {
    for (String path : value.texts()) {
      if (path.startsWith("http://")
          || path.startsWith("https://")
          || (key.equals("aliases") && path.equals("/"))) {
        return false;
      }
    }
    return !value.isNested();
  }

  private static boolean isMenu(Value value) {
    if (!(value instanceof Value.Table menus)) {
      return !value.isNested();
    }
    for (Value.Field menu : menus.fields()) {
      if (!menu.value().isUnset()
          && !(menu.value() instanceof Value.Table && isWhole(menu.value().field("weight")))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isTruth(Value value) {
    String text = Strings.lower(value.text());
    return value.isScalar()
        && List.of("true", "t", "1", "false", "f", "0", "nil", "no", "").contains(text);
  }

  private static boolean isWhole(@Nullable Value value) {
    return value instanceof Value.Bare
        ? isNumber(value)
        : value == null || value.isUnset() || Scalars.isInteger(value.text());
  }

  private static boolean isNumber(@Nullable Value value) {
    return value == null || value.isUnset() || Scalars.isNumber(value.text());
  }

  private static Fault needs(String key, String what) {
    return new Fault("Hugo rejects this value of `" + key + "`", "write " + what, Remedy.LEAVE_OUT);
  }

  private static Fault ignores(String key, String what) {
    return new Fault("Hugo ignores this value of `" + key + "`", "write " + what, Remedy.NONE);
  }

  private static Fault moved(String complaint) {
    return new Fault(complaint, "rename it, or write it under `params`", Remedy.MOVE_TO_PARAMS);
  }
}
