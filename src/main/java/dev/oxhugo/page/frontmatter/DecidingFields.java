package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.Options;
import dev.oxhugo.hugo.FrontMatterReader;
import dev.oxhugo.hugo.PageFacts;
import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.DatePrecedence;
import dev.oxhugo.site.Flags;
import dev.oxhugo.site.FrontMatterPreview;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes just those fields of the front matter that decide whether Hugo builds a page, and where.
 */
public final class DecidingFields implements FrontMatterPreview {
  @Override
  public PageFacts beforeExpansion(Post post) {
    Map<String, Assignment> dates = new HashMap<>();
    for (String keyword : Content.DATE_KEYWORDS) {
      Assignment given = post.options().first(keyword);
      if (given != null && given.value().contains("{{{")) {
        dates.put(
            keyword, post.holder().context().expandValue(given, post.entry(), post.options()));
      } else if (given != null) {
        dates.put(keyword, given);
      }
    }
    return facts(post, post.options(), dates, null);
  }

  @Override
  public @Nullable PageFacts afterExpansion(Post post) {
    Content content = post.expand();
    for (Drawer drawer : Nodes.collect(content.body(), Drawer.class)) {
      if (drawer.name().equalsIgnoreCase("LOGBOOK")) {
        return null;
      }
    }
    List<Inline> title = content.settings().get(ExportOptions.WITH_TITLE) ? content.title() : null;
    return facts(
        post,
        content.options(),
        content.dates(),
        title == null ? null : Titles.plain(title, content.settings()));
  }

  private static PageFacts facts(
      Post post, Options options, Map<String, Assignment> given, @Nullable String title) {
    Problems leftToTheExport = new Problems();
    FrontMatterDates dates = new FrontMatterDates(post, options, List.of(), leftToTheExport);
    FieldList fields = new FieldList();
    fields.addText("title", title);
    fields.addGuessed("date", dates.date(given.get("DATE")));
    addDate(
        fields,
        "publishDate",
        DatePrecedence.publishDate(post, given.get("HUGO_PUBLISHDATE")),
        dates);
    addDate(fields, "expiryDate", given.get("HUGO_EXPIRYDATE"), dates);
    addDate(fields, "lastmod", given.get("HUGO_LASTMOD"), dates);
    Assignment outputs = options.joined("HUGO_OUTPUTS", "\n");
    fields.add("outputs", Value.ofAll(new LispValues(leftToTheExport).words(outputs)));
    fields.addName("slug", options.value("HUGO_SLUG"));
    fields.addName("url", options.value("HUGO_URL"));
    fields.add("draft", Value.of(Flags.isDraft(post, options)));
    Assignment headless = options.first("HUGO_HEADLESS");
    fields.add("headless", headless != null && Flags.isTrue(headless) ? Value.of(true) : null);
    new CustomFields(post, options, dates, leftToTheExport).addTo(fields);
    Assignment replacements = options.joined("HUGO_FRONT_MATTER_KEY_REPLACE", " ");
    fields.replaceKeys(replacements == null ? List.of() : Strings.words(replacements.value()));

    ConfigValue.Table table = new ConfigValue.Table();
    FrontMatterCheck check = new FrontMatterCheck(post, options, dates, leftToTheExport);
    for (Value.Field field : fields.list()) {
      HugoRules.Fault fault = HugoRules.faultOf(field, post);
      if (fault == null || fault.remedy() != HugoRules.Remedy.MOVE_TO_PARAMS) {
        table.put(field.key(), converted(check.typed(field)));
      }
    }
    addExtraFrontMatter(post, table);
    return PageFacts.of(table);
  }

  private static void addDate(
      FieldList fields, String key, @Nullable Assignment given, FrontMatterDates dates) {
    fields.addGuessed(key, given == null ? null : dates.format(key, given));
  }

  private static void addExtraFrontMatter(Post post, ConfigValue.Table table) {
    if (!post.span().text().contains(":front_matter_extra")) {
      return;
    }
    String format = post.options().settings().get(FrontMatterSettings.FORMAT).name();
    String fence = format.equals("YAML") ? "---\n" : "+++\n";
    Headline own = post.entry().headline();
    List<? extends Node> nodes = own != null ? own.children() : post.file().document().children();
    for (SrcBlock block : Nodes.collect(nodes, SrcBlock.class)) {
      if (block.parameters().contains(":front_matter_extra t")
          && format.equalsIgnoreCase(block.language())
          && post.project().open(post.file().path()).postAt(block.span().begin()) == post
          && FrontMatterReader.read(fence + block.value() + "\n" + fence)
              instanceof ConfigValue.Table extra) {
        table.entries().putAll(extra.entries());
      }
    }
  }

  private static ConfigValue converted(Value value) {
    if (value instanceof Value.Table written) {
      ConfigValue.Table table = new ConfigValue.Table();
      for (Value.Field field : written.fields()) {
        table.put(field.key(), converted(field.value()));
      }
      return table;
    }
    if (value instanceof Value.Items written) {
      List<ConfigValue> items = new ArrayList<>();
      for (Value item : written.values()) {
        items.add(converted(item));
      }
      return new ConfigValue.Sequence(items);
    }
    return new ConfigValue.Text(value.text());
  }
}
