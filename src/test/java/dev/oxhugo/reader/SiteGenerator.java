package dev.oxhugo.reader;

import dev.oxhugo.reader.SitePlan.Draft;
import dev.oxhugo.reader.SitePlan.Part;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes the files of a site. The seed's last bits choose its configuration. */
final class SiteGenerator {
  private static final String LANGUAGES =
      "[languages.en]\nweight = 1\n[languages.de]\nweight = 2\n";

  private final Dice dice;
  private final SitePlan plan;
  private final Map<String, String> files = new TreeMap<>();
  private final Map<String, String> footnotes = new TreeMap<>();

  private SiteGenerator(long seed, int pages, boolean multilingual) {
    dice = new Dice(seed);
    plan = new SitePlan(dice, pages, multilingual);
  }

  /** Each file's text by its path. Hugo has had the extras for about as long as passthrough. */
  static Map<String, String> generate(long seed, int pages, boolean hugoHasPassthrough) {
    boolean multilingual = (seed & 2) != 0;
    boolean passthrough = hugoHasPassthrough && (seed & 1) != 0;
    boolean extras = (seed & 4) != 0;
    boolean unusual = (seed & 8) != 0;
    SiteGenerator site = new SiteGenerator(seed, pages, multilingual);
    String math = unusual ? Hugo.PASSTHROUGH_WITH_DOLLARS : Hugo.PASSTHROUGH;
    site.files.putAll(
        Hugo.bareSite(
            (extras && hugoHasPassthrough ? Hugo.EXTRAS : "")
                + (extras ? Hugo.BLOCK_ATTRIBUTES : "")
                + (unusual && hugoHasPassthrough ? Hugo.NO_TYPOGRAPHER : "")
                + (multilingual ? LANGUAGES : "")
                + (passthrough ? math : "")));
    if (passthrough && unusual) {
      site.files.put("layouts/_default/_markup/render-passthrough.html", Hugo.PASSTHROUGH_HOOK);
    }
    site.files.put("layouts/shortcodes/box.html", "{{ .Inner }}{{ \"<!-- end -->\" | safeHTML }}");
    site.files.put(
        "oxhugo.toml",
        "paired-shortcodes = [\"%box\"]\n" + site.dice.maybe(50, site.dice.any("setting") + "\n"));
    site.plan.drafts().forEach(site::addPost);
    site.footnotes.forEach((file, notes) -> site.append(file, "* Footnotes\n\n" + notes));
    for (String folder : Dice.all("folder")) {
      // Folders have different files of the same names, and each file holds its own path.
      Stream.concat(Dice.all("image").stream(), Dice.all("attachment").stream())
          .forEach(name -> site.append(folder + "/" + name, folder + "/" + name));
    }
    return site.files;
  }

  private void append(String file, String text) {
    files.merge(file, text, String::concat);
  }

  private void addPost(Draft draft) {
    InlineGenerator text = new InlineGenerator(dice, draft.key(), () -> plan.target(draft));
    BlockGenerator blocks = new BlockGenerator(dice, text);
    StringBuilder org = new StringBuilder(head(draft)).append(blocks.blocks());
    org.append(dice.percent(4) ? "\n" + text.radio() : "");
    for (Part part : draft.parts()) {
      String stars = "*".repeat(part.level() + (draft.subtree() ? 1 : 0));
      org.append(dice.maybe(70, "\n"))
          .append(stars + dice.maybe(4, " TODO") + " " + part.title() + "\n")
          .append(drawer(part))
          .append(part.element() ? blocks.named("name-" + part.key()) + "\n" : "")
          .append(dice.percent(85) ? blocks.blocks() : "");
    }
    org.append(dice.maybe(5, (draft.subtree() ? "**" : "*") + " Ideas :noexport:\nunpublished\n"));
    append(draft.file(), org + "\n");
    if (!text.footnotes().isEmpty()) {
      footnotes.merge(draft.file(), text.footnotes(), String::concat);
    }
  }

  private static String drawer(Part part) {
    String properties =
        (part.id() ? ":ID: " + part.key() + "\n" : "")
            + (part.customId() ? ":CUSTOM_ID: custom-" + part.key() + "\n" : "");
    return properties.isEmpty() ? "" : ":PROPERTIES:\n" + properties + ":END:\n";
  }

  private String head(Draft draft) {
    String tags = dice.maybe(50, ":" + dice.several(2, ":", () -> dice.any("tag")) + ":");
    String drawer = ":PROPERTIES:\n:ID: " + draft.key() + "\n";
    StringBuilder lines = new StringBuilder();
    settings(draft)
        .forEach(
            (key, value) ->
                lines.append(
                    draft.subtree()
                        ? ":EXPORT_" + key.replace("EXPORT_", "") + ": " + value + "\n"
                        : "#+" + key.toLowerCase(Locale.ROOT) + ": " + value + "\n"));
    return draft.subtree()
        ? "* " + draft.title() + " " + tags + "\n" + drawer + lines + ":END:\n"
        : drawer
            + ":END:\n#+title: "
            + draft.title()
            + "\n#+filetags: "
            + tags
            + "\n"
            + lines
            + "\n";
  }

  private Map<String, String> settings(Draft draft) {
    Map<String, String> settings = new TreeMap<>();
    settings.put("HUGO_CUSTOM_FRONT_MATTER", ":key " + draft.key());
    settings.put("HUGO_SECTION", draft.section());
    String name = draft.index().isEmpty() ? draft.name() : draft.index();
    if (!draft.index().isEmpty()) {
      settings.put("HUGO_BUNDLE", draft.name());
    }
    if (!draft.language().isEmpty()) {
      settings.put("EXPORT_FILE_NAME", name + draft.language() + ".md");
    } else if (!draft.file().endsWith("/" + name + ".org")) {
      settings.put("EXPORT_FILE_NAME", name);
    }
    switch (dice.below(20)) {
      case 0, 1 -> settings.put("OPTIONS", dice.oneOf("toc:t", "toc:2 num:2"));
      case 2, 3 -> settings.put("HUGO_FRONT_MATTER_FORMAT", "yaml");
      case 4 -> settings.put("HUGO_LOCALE", "zh_CN");
      case 5 -> settings.put("HUGO_PRESERVE_FILLING", "nil");
      case 6 -> settings.put("HUGO_SLUG", "slug-" + draft.key());
      case 7 -> settings.put("HUGO_URL", "/old/" + draft.key() + "/");
      case 8 -> settings.put("HUGO_CODE_FENCE", "nil");
      case 9, 10 -> settings.put("HUGO_USE_CODE_FOR_KBD", "t");
      case 11 -> settings.put("OPTIONS", "':t -:t");
      default -> settings.put("DATE", dice.oneOf("2023-05-17", "<2023-05-17 Wed 10:00>"));
    }
    return settings;
  }
}
