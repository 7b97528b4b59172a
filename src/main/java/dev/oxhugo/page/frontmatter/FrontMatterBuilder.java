package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.Options;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.page.markdown.context.Body;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.catalog.ThemeSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Flags;
import dev.oxhugo.site.Locales;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.TimeZones;
import dev.oxhugo.site.link.FormerAddresses;
import dev.oxhugo.site.notes.RoamProperties;
import dev.oxhugo.text.QuotedWords;
import dev.oxhugo.text.Strings;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the front matter of one post, in ox-hugo's order. */
public final class FrontMatterBuilder {
  private final Post post;
  private final Content content;
  private final Options options;
  private final Settings settings;
  private final Body body;
  private final Problems problems;
  private final LispValues arguments;
  private final WeightsAndMenu ordering;
  private final FrontMatterDates dates;
  private final ThemeFields theme;
  private final FieldList fields = new FieldList();
  private @Nullable Value automaticLastmod;

  public FrontMatterBuilder(Post post, Content content, Body body, Problems problems) {
    this.post = post;
    this.content = content;
    this.options = content.options();
    this.settings = content.settings();
    this.body = body;
    this.problems = problems;
    this.arguments = new LispValues(problems);
    this.theme = new ThemeFields(fields, options, body, arguments);
    this.ordering = new WeightsAndMenu(post, options, problems);
    this.dates = new FrontMatterDates(post, options, body.log(), problems);
  }

  /** Takes the authors and cited works as rendered text, and the pages to list as backlinks. */
  public FrontMatter build(
      String authors, List<String> roamEntries, List<Post> backlinks, Assets assets) {
    String title = content.title() == null ? null : Titles.plain(content.title(), settings);
    fields.addText("title", settings.get(ExportOptions.WITH_TITLE) ? title : null);
    addStandard(authors, assets);
    fields.add("roam_citations", Value.ofAll(roamEntries));
    ordering.addWeights(fields);
    addCustom(assets);
    theme.addCoverAndFlags(assets);
    fields.add("menu", ordering.menu(title == null ? post.name() : title));
    fields.add("resources", new PageResources(options, problems).table(assets));
    fields.add("logbook", GatheredTables.logbook(body.log(), dates));
    fields.add("backlinks", GatheredTables.backlinks(backlinks));
    Assignment replacements = options.joined("HUGO_FRONT_MATTER_KEY_REPLACE", " ");
    fields.replaceKeys(replacements == null ? List.of() : Strings.words(replacements.value()));
    new FrontMatterCheck(post, options, dates, problems).mend(fields);
    if (!body.extraFrontMatter().isEmpty()) {
      new ExtraFrontMatter(post, body.extraFrontMatter(), isYaml(), problems).check(fields);
    }
    return written();
  }

  /** What was built, without some fields. */
  public FrontMatter without(Set<String> keys) {
    fields.list().removeIf(field -> keys.contains(field.key()));
    return written();
  }

  /** The texts in a custom field: one, those of a list, or none. */
  public List<String> customTexts(String key) {
    List<String> texts = List.of();
    for (Value.Field field :
        new LispValues(new Problems()).fields(options.joined("HUGO_CUSTOM_FRONT_MATTER", " "))) {
      texts = field.key().equals(key) ? field.value().texts() : texts;
    }
    return texts;
  }

  private FrontMatter written() {
    String lastmodLine = null;
    for (Value.Field field : fields.list()) {
      if (field.value() == automaticLastmod) {
        lastmodLine = Strings.split(write(List.of(field), ""), '\n').get(1) + "\n";
      }
    }
    return new FrontMatter(write(fields.list(), body.extraFrontMatter()), lastmodLine);
  }

  private String write(List<Value.Field> written, String extra) {
    return isYaml() ? YamlWriter.write(written, extra) : TomlWriter.write(written, extra);
  }

  public boolean isYaml() {
    return settings.get(FrontMatterSettings.FORMAT) == FrontMatterSettings.Format.YAML;
  }

  private void addStandard(String authors, Assets assets) {
    String audio = Strings.nonBlank(options.value("HUGO_AUDIO"));
    fields.addText(
        "audio", audio == null ? null : Strings.unquote(QuotedWords.straightened(audio)));
    Value author = settings.get(ExportOptions.WITH_AUTHOR) ? authors(authors) : null;
    if (author != null) {
      fields.put(Strings.split(settings.get(ThemeSettings.AUTHOR_KEY), '.'), author);
    }
    fields.addText(
        "description",
        Strings.nonBlank(
            body.description() != null
                ? body.description()
                : Titles.guarded("DESCRIPTION", post, options)));
    String date = dates.date(content.date());
    fields.addGuessed("date", date);
    fields.addGuessed("publishDate", dates.publishDate(content));
    fields.addGuessed("expiryDate", dates.expiryDate(content));
    fields.add("aliases", aliases());
    theme.addImages(assets);
    fields.addGuessed("isCJKLanguage", flag("HUGO_ISCJKLANGUAGE"));
    addList("keywords", "KEYWORDS");
    fields.addName("layout", options.value("HUGO_LAYOUT"));
    addLastmod(date);
    fields.addText("linkTitle", Titles.guarded("HUGO_LINKTITLE", post, options));
    fields.addText("markup", options.value("HUGO_MARKUP"));
    addList("outputs", "HUGO_OUTPUTS");
    addList("series", "HUGO_SERIES");
    fields.addName("slug", options.value("HUGO_SLUG"));
    Taxonomies taxonomies = Taxonomies.of(post, options);
    fields.add("tags", Value.ofAll(taxonomies.tags()));
    fields.add("categories", Value.ofAll(taxonomies.categories()));
    fields.addName("type", type());
    fields.addName("url", options.value("HUGO_URL"));
    addList("videos", "HUGO_VIDEOS");
    fields.add("draft", Value.of(Flags.isDraft(post, options)));
    fields.add(
        "headless",
        flag("HUGO_HEADLESS") == null
            ? null
            : Value.of(Flags.isTrue(Objects.requireNonNull(options.first("HUGO_HEADLESS")))));
    fields.addText(
        "creator",
        settings.get(ExportOptions.WITH_CREATOR)
            ? settings.get(FrontMatterSettings.CREATOR)
            : null);
    fields.addText(
        "locale",
        settings.get(FrontMatterSettings.WITH_LOCALE)
            ? Strings.nonBlank(Locales.of(post, settings))
            : null);
    fields.add(
        "blackfriday",
        settings.get(MarkdownSettings.GOLDMARK) ? null : new BlackfridayOptions(options).table());
    if (settings.get(NoteSettings.ROAM_FRONT_MATTER)) {
      fields.add("roam_aliases", Value.ofAll(RoamProperties.aliases(post.file(), post.entry())));
      fields.add("roam_refs", Value.ofAll(RoamProperties.references(post.file(), post.entry())));
    }
  }

  private void addCustom(Assets assets) {
    int first = fields.list().size();
    new CustomFields(post, options, dates, problems).addTo(fields);
    for (int i = first; i < fields.list().size(); i++) {
      Value.Field field = fields.list().get(i);
      // The names under `resources` are patterns for files in the bundle.
      if (!HugoKeys.isText(field.key()) && !field.key().equalsIgnoreCase("resources")) {
        Position at = FrontMatterCheck.lineOf(field.key(), post, options);
        Value value =
            new FrontMatterImages(settings, assets, at).addressed(field.key(), field.value());
        fields.list().set(i, new Value.Field(field.key(), value));
      }
    }
  }

  private void addLastmod(@Nullable String date) {
    String lastmod = dates.lastmod(content);
    ZonedDateTime committed = lastmod == null ? dates.lastCommit(content) : null;
    if (committed != null) {
      fields.addGuessed("lastmod", dates.automaticLastmod(committed, date));
    } else if (lastmod == null && settings.get(FrontMatterSettings.AUTO_SET_LASTMOD)) {
      String now = dates.automaticLastmod(TimeZones.now(post), date);
      if (now == null) { // It will fall due. Once it has, its value alone rewrites no page.
        post.project().reader().journal().noteUnrepeatable();
      }
      automaticLastmod = now == null ? null : new Value.Guessed(now);
      fields.add("lastmod", automaticLastmod);
    } else {
      fields.addGuessed("lastmod", lastmod);
    }
  }

  private @Nullable String type() {
    String given = options.value("HUGO_TYPE");
    String usual = Strings.nonBlank(settings.get(ThemeSettings.PAGE_TYPE));
    return given != null || usual == null || post.path().name().startsWith("_index")
        ? given
        : usual;
  }

  private void addList(String key, String keyword) {
    fields.add(key, Value.ofAll(arguments.words(options.joined(keyword, "\n"))));
  }

  private @Nullable String flag(String keyword) {
    String value = Strings.nonBlank(options.value(keyword));
    return "nil".equals(value) ? null : value;
  }

  private @Nullable Value authors(String text) {
    Set<String> names = new LinkedHashSet<>();
    for (String name : Strings.split(text.replace('\n', ','), ',')) {
      if (!Strings.isBlank(name)) {
        names.add(Strings.trim(name));
      }
    }
    return settings.get(FrontMatterSettings.AUTHOR_AS_STRING) && !names.isEmpty()
        ? new Value.Prose(String.join(", ", names))
        : Value.ofAll(names);
  }

  /** An alias without a slash is in the post's own section. */
  private @Nullable Value aliases() {
    Assignment line = options.joined("HUGO_ALIASES", " ");
    List<String> aliases = new ArrayList<>();
    String section = settings.get(SiteSettings.SECTION);
    String folder = "/" + (section.endsWith("/") ? section : section + "/");
    for (String alias : line == null ? List.<String>of() : QuotedWords.split(line.value())) {
      aliases.add(alias.contains("/") ? alias : folder + alias);
    }
    List<String> automatic = FormerAddresses.aliasesOf(post);
    automatic.removeAll(aliases);
    aliases.addAll(automatic);
    return Value.ofAll(aliases);
  }
}
