package dev.oxhugo.hugo;

import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.text.Strings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How one language of a site turns names into addresses. */
final class AddressRules {
  /** The {@code baseURL} without its last slash. */
  final String base;

  final Set<String> disabledKinds = new HashSet<>();

  /** What comes before each address: "", or such as {@code /de}. */
  final String prefix;

  private final HugoConfig config;
  private final String language;
  private final Problems problems;
  private final boolean keepsCase;
  private final boolean dropsAccents;
  private final @Nullable ConfigValue ugly;
  private final @Nullable ConfigValue permalinkList;
  private final Map<String, Map<String, String>> permalinksByKind = new HashMap<>();
  private final @Nullable String unfollowed;

  AddressRules(HugoConfig config, String language, Problems problems) {
    this.config = config;
    this.language = language;
    this.problems = problems;
    keepsCase = ConfigLayers.isTrue(setting("disablepathtolower"));
    dropsAccents = ConfigLayers.isTrue(setting("removepathaccents"));
    for (String kinds : ConfigLayers.texts(setting("disablekinds"))) {
      disabledKinds.addAll(Strings.words(Strings.lower(kinds).replace(',', ' ')));
    }
    ugly = setting("uglyurls");
    permalinkList = setting("permalinks") instanceof ConfigValue.Sequence list ? list : null;
    if (permalinkList == null && config.layers().mayHave("permalinks", problems)) {
      List<String> own = List.of("languages", language, "permalinks");
      addPermalinks(config.layers().find(problems, own) != null ? own : List.of("permalinks"));
    }
    String url = String.join("", ConfigLayers.texts(setting("baseurl")));
    base = url.endsWith("/") ? url.substring(0, url.length() - 1) : url;
    boolean ownHost = config.layers().find(problems, "languages", language, "baseurl") != null;
    boolean atTop =
        language.equals(config.defaultLanguage(problems))
            && !config.isOn("defaultcontentlanguageinsubdir", problems);
    prefix = ownHost || atTop ? "" : "/" + language;
    unfollowed = findUnfollowed();
  }

  /** A language's own value, else the site's. */
  @Nullable ConfigValue setting(String key) {
    ConfigLayers layers = config.layers();
    ConfigValue own =
        config.isMultilingual(problems) ? layers.find(problems, "languages", language, key) : null;
    return own != null ? own : layers.find(problems, key);
  }

  private @Nullable String findUnfollowed() {
    ConfigLayers layers = config.layers();
    for (String key : List.of("versions", "roles", "contenttypes")) {
      if (layers.find(problems, key) != null) {
        return "`" + key + "`";
      }
    }
    for (String key : List.of("path", "basename", "ugly", "nougly", "mediatype")) {
      if (layers.mayHave("outputformats", problems)
          && layers.find(problems, "outputformats", "html", key) != null) {
        return "a changed `html` output format";
      }
    }
    for (String key : List.of("permalinks", "cascade", "frontmatter")) {
      if (config.mayTakeFromThemes(key, problems)) {
        return "`" + key + "` merged from a theme";
      }
    }
    return null;
  }

  /** Throws if something that the model lacks decides where such a page goes. */
  void checkFollowed(String kind, PageFacts facts) {
    if (unfollowed != null) {
      throw new UnfollowedFeature(unfollowed);
    }
    if (facts.relocated()) {
      throw new UnfollowedFeature("`path`, `kind`, `lang` or `sites` in front matter");
    }
    List<String> outputs =
        facts.firstOutput() != null
            ? List.of(facts.firstOutput())
            : ConfigLayers.texts(ConfigLayers.child(setting("outputs"), kind));
    if (!outputs.isEmpty() && !outputs.get(0).equalsIgnoreCase("html")) {
      throw new UnfollowedFeature("`outputs` that do not start with html");
    }
  }

  private void addPermalinks(List<String> keys) {
    for (ConfigValue layer : config.layers().all(problems, keys)) {
      for (String key : ConfigLayers.keysOf(layer)) {
        ConfigValue value = ConfigLayers.child(layer, key);
        addPermalink("page", key, value);
        addPermalink("term", key, value);
        for (String section : ConfigLayers.keysOf(value)) {
          addPermalink(key, section, ConfigLayers.child(value, section));
        }
      }
    }
  }

  private void addPermalink(String kind, String section, @Nullable ConfigValue pattern) {
    if (pattern instanceof ConfigValue.Text text) {
      permalinksByKind
          .computeIfAbsent(kind, unused -> new HashMap<>())
          .put(AddressPaths.clean(section), text.value());
    }
  }

  /** The pattern under {@code permalinks} for a page; "" if there is none. */
  String permalink(ContentPath page) {
    for (ConfigValue rule : ConfigLayers.items(permalinkList)) {
      if (PageMatcher.of(ConfigLayers.child(rule, "target")).matches(page, config.environment())) {
        return String.join("", ConfigLayers.texts(ConfigLayers.child(rule, "pattern")));
      }
    }
    String found = "";
    for (Map.Entry<String, String> rule :
        permalinksByKind.getOrDefault(page.kind(), Map.of()).entrySet()) {
      boolean applies =
          rule.getKey().isEmpty()
              ? page.container().isEmpty()
              : (page.key() + "/").startsWith(rule.getKey() + "/");
      if (applies && !found.isEmpty() && !found.equals(rule.getValue())) {
        throw new UnfollowedFeature("two `permalinks` for one page, of which Hugo takes either");
      }
      found = applies ? rule.getValue() : found;
    }
    return found;
  }

  boolean isUgly(String section) {
    return ConfigLayers.isTrue(
        ugly instanceof ConfigValue.Table ? ConfigLayers.child(ugly, section) : ugly);
  }

  /** A path of the content tree, as it enters an address. */
  String spelled(String path) {
    return keepsCase ? path : ContentPath.normalized(path);
  }

  /** A text without what Hugo keeps out of addresses. */
  String slugified(String text) {
    String path = AddressPaths.withoutPunctuation(text);
    path = dropsAccents ? AddressPaths.withoutAccents(path) : path;
    return keepsCase ? path : AddressPaths.lower(path);
  }
}
