package dev.oxhugo.hugo;

import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The front matter that decides whether a page is built, and where. Null stands for what is not
 * set, which a cascade can then supply.
 *
 * @param dates by key in lower case, since the configuration may name any key as a date
 * @param rendered false if the {@code build} options ask for no file
 * @param firstOutput the first of {@code outputs}, which gives the page its address
 * @param relocated whether {@code path}, {@code kind}, {@code lang} or {@code sites} is set
 */
public record PageFacts(
    @Nullable String title,
    @Nullable String slug,
    @Nullable String url,
    Map<String, PageDate> dates,
    @Nullable Boolean draft,
    @Nullable Boolean headless,
    @Nullable Boolean rendered,
    @Nullable String firstOutput,
    boolean relocated,
    List<String> aliases,
    List<Cascade> cascade) {

  /** Values that a page hands down to itself and to the pages below it. */
  public record Cascade(PageMatcher target, PageFacts values) {
    static List<Cascade> listOf(@Nullable ConfigValue written) {
      List<Cascade> all = new ArrayList<>();
      for (ConfigValue item : ConfigLayers.items(written)) {
        ConfigValue target = ConfigLayers.child(item, "target");
        target = target != null ? target : ConfigLayers.child(item, "_target");
        all.add(new Cascade(PageMatcher.of(target), read(item, List.of())));
      }
      return all;
    }
  }

  public static PageFacts of(ConfigValue frontMatter) {
    return read(frontMatter, Cascade.listOf(ConfigLayers.child(frontMatter, "cascade")));
  }

  private static PageFacts read(ConfigValue frontMatter, List<Cascade> cascade) {
    Map<String, ConfigValue> values = new HashMap<>();
    Map<String, PageDate> dates = new HashMap<>();
    if (frontMatter instanceof ConfigValue.Table table) {
      for (Map.Entry<String, ConfigValue.Entry> entry : table.entries().entrySet()) {
        String key = Strings.lower(entry.getKey());
        values.put(key, entry.getValue().value());
        String text = text(entry.getValue().value());
        PageDate date = text == null ? null : PageDate.read(text);
        if (date != null) {
          dates.put(key, date);
        }
      }
    }
    Boolean draft = truth(values.get("draft"));
    if (draft == null && values.get("published") instanceof ConfigValue.Flag published) {
      draft = !published.value();
    }
    List<String> outputs = ConfigLayers.texts(values.get("outputs"));
    return new PageFacts(
        text(values.get("title")),
        text(values.get("slug")),
        text(values.get("url")),
        dates,
        draft,
        truth(values.get("headless")),
        isRendered(values.getOrDefault("_build", values.get("build"))),
        outputs.isEmpty() ? null : Strings.lower(outputs.get(0)),
        !Collections.disjoint(values.keySet(), List.of("path", "kind", "lang", "sites")),
        ConfigLayers.texts(values.get("aliases")),
        cascade);
  }

  /** These facts, with those of a cascade where they have none. */
  PageFacts orElse(PageFacts inherited) {
    Map<String, PageDate> allDates = new HashMap<>(inherited.dates);
    allDates.putAll(dates);
    return new PageFacts(
        title != null ? title : inherited.title,
        slug != null ? slug : inherited.slug,
        url != null ? url : inherited.url,
        allDates,
        draft != null ? draft : inherited.draft,
        headless != null ? headless : inherited.headless,
        rendered != null ? rendered : inherited.rendered,
        firstOutput != null ? firstOutput : inherited.firstOutput,
        relocated || inherited.relocated,
        aliases,
        cascade);
  }

  private static @Nullable Boolean isRendered(@Nullable ConfigValue build) {
    if (!(build instanceof ConfigValue.Table)) {
      return null;
    }
    String render = Objects.requireNonNullElse(text(ConfigLayers.child(build, "render")), "");
    return !List.of("never", "link", "false", "0").contains(render);
  }

  private static @Nullable Boolean truth(@Nullable ConfigValue value) {
    return value == null ? null : ConfigLayers.isTrue(value);
  }

  private static @Nullable String text(@Nullable ConfigValue value) {
    if (value instanceof ConfigValue.Text text) {
      return text.value();
    }
    if (value instanceof ConfigValue.Moment moment) {
      return moment.written();
    }
    if (value instanceof ConfigValue.Whole whole) {
      return Long.toString(whole.value());
    }
    return value instanceof ConfigValue.Flag flag ? Boolean.toString(flag.value()) : null;
  }
}
