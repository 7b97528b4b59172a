package dev.oxhugo.page.frontmatter;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.PermalinkTokens;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.date.HugoDateSyntax;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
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
    NONE,
    /** Hugo would stop, and a page without the value would be another page. */
    FAIL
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
      case "url" -> url(value);
      case "aliases" ->
          arePaths(key, value) ? null : needs(key, "a path within the site, such as /old/name/");
      case "tags", "categories" ->
          value.isNested() || value.texts().contains("..") ? needs(key, "a list of names") : null;
      case "draft", "headless", "iscjklanguage" ->
          isTruth(value) ? null : ignores(key, "true or false");
      case "weight" -> isWhole(value) ? null : ignores(key, "a whole number");
      case "tags_weight", "categories_weight" ->
          isWhole(value) ? null : needs(key, "a whole number");
      case "markup" -> markup(value, post);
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

  private static @Nullable Fault url(Value value) {
    if (!arePaths("url", value)) {
      return needs("url", "a path within the site, such as /old/name/");
    }
    String url = value.text();
    String token = PermalinkTokens.firstUnknown(url);
    if (token != null) {
      return new Fault(
          "Hugo takes `" + token + "` in a `url` for a permalink token, and fails on it",
          "remove the colon, or put a backslash before it",
          Remedy.FAIL);
    }
    return Urls.withoutStrayPercents(url).equals(url)
        ? null
        : new Fault("Hugo fails on a lone percent sign in a `url`", "remove it", Remedy.FAIL);
  }

  /** The page is Markdown, so only a site that has let Hugo take another markup can mean one. */
  private static @Nullable Fault markup(Value value, Post post) {
    HugoConfig config = post.path().site().config();
    Problems ofSite = post.project().problems();
    boolean taken =
        switch (Strings.lower(value.text())) {
          case "", "goldmark", "markdown", "md", "mdown", "org" -> true;
          case "htm", "html" -> config.value(ofSite, "security", "allowcontent") != null;
          case "ad", "adoc", "asciidoc", "asciidocext", "pandoc", "pdc", "rst" ->
              config.value(ofSite, "security", "exec", "allow") != null;
          default -> false;
        };
    return taken
        ? null
        : new Fault(
            "current Hugo refuses the markup `" + value.text() + "`",
            "remove it, or write `markdown`",
            Remedy.FAIL);
  }

  private static @Nullable Fault outputs(Value value, Post post) {
    for (String name : Strings.words(String.join(" ", value.texts()))) {
      if (!post.path().site().config().mayHaveOutputFormat(name, post.project().problems())) {
        return new Fault(
            "Hugo has no output format `" + name + "`",
            "correct it, or declare it under outputFormats in Hugo's configuration",
            Remedy.FAIL);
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
