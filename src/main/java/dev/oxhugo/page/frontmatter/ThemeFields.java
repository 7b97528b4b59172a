package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.Options;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.page.markdown.context.Body;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.ThemeSettings;
import dev.oxhugo.settings.catalog.ThemeSettings.ImageAddress;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds the keys that a theme reads to show a cover, math or a diagram. The writer's own stay. */
final class ThemeFields {
  private final FieldList fields;
  private final Settings settings;
  private final Body body;
  private final @Nullable Assignment line;
  private final List<String> images;

  ThemeFields(FieldList fields, Options options, Body body, LispValues arguments) {
    this.fields = fields;
    this.settings = options.settings();
    this.body = body;
    this.line = options.joined("HUGO_IMAGES", "\n");
    this.images = arguments.words(line);
  }

  void addImages(Assets assets) {
    ImageAddress form = settings.get(ThemeSettings.IMAGES_ADDRESS);
    List<String> addresses = new ArrayList<>();
    for (String image : images) {
      addresses.add(
          form == ImageAddress.PAGE
              ? assets.addressInFrontMatter(form, image, true, Objects.requireNonNull(line).at())
              : address(form, image, assets));
    }
    fields.add("images", Value.ofAll(addresses));
  }

  void addCoverAndFlags(Assets assets) {
    String cover = settings.get(ThemeSettings.COVER_KEY);
    if (!images.isEmpty() && isFree(cover)) {
      ImageAddress form = settings.get(ThemeSettings.COVER_ADDRESS);
      add(cover, new Value.Prose(address(form, images.get(0), assets)));
    }
    if (body.needs().hasMath()) {
      add(settings.get(ThemeSettings.MATH_FLAG), Value.of(true));
    }
    if (body.needs().mentions("mermaid")) {
      add(settings.get(ThemeSettings.MERMAID_FLAG), Value.of(true));
    }
  }

  private String address(ImageAddress form, String image, Assets assets) {
    return assets.addressIn(form, image, Objects.requireNonNull(line).at());
  }

  private void add(String key, Value value) {
    if (isFree(key)) {
      fields.put(path(key), value);
    }
  }

  private boolean isFree(String key) {
    if (key.isEmpty() || body.extraFrontMatter().contains(Strings.split(key, '.').get(0))) {
      return false;
    }
    Value given = new Value.Table(fields.list());
    if (given.field(key) != null) {
      return false;
    }
    for (String part : path(key)) {
      given = given.field(part);
      if (!(given instanceof Value.Table)) {
        return given == null;
      }
    }
    return false;
  }

  private List<String> path(String key) {
    return Strings.split(
        settings.get(FrontMatterSettings.CUSTOM_PARAMS) ? "params." + key : key, '.');
  }
}
