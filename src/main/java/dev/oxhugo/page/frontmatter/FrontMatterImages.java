package dev.oxhugo.page.frontmatter;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.page.assets.Assets;
import dev.oxhugo.report.Position;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ThemeSettings;
import dev.oxhugo.settings.catalog.ThemeSettings.ImageAddress;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Copies the images that the writer's own fields name, and gives each field the copy's address. */
final class FrontMatterImages {
  private static final List<String> EXTENSIONS =
      List.of("avif", "gif", "jpeg", "jpg", "png", "svg", "webp");

  private final Settings settings;
  private final Assets assets;
  private final Position at;

  FrontMatterImages(Settings settings, Assets assets, Position at) {
    this.settings = settings;
    this.assets = assets;
    this.at = at;
  }

  /** {@code path} is that of the field's key, with dots. */
  Value addressed(String path, Value value) {
    if (value instanceof Value.Table table) {
      List<Value.Field> fields = new ArrayList<>();
      for (Value.Field field : table.fields()) {
        fields.add(
            new Value.Field(field.key(), addressed(path + "." + field.key(), field.value())));
      }
      return new Value.Table(fields);
    }
    if (value instanceof Value.Items items) {
      List<Value> values = new ArrayList<>();
      for (Value item : items.values()) {
        values.add(addressed(path, item));
      }
      return new Value.Items(values);
    }
    String written = value.text();
    if (!EXTENSIONS.contains(Strings.lower(FileNames.extension(written)))) {
      return value;
    }
    String key = Strings.lower(path);
    String cover = Strings.lower(settings.get(ThemeSettings.COVER_KEY));
    boolean isCover = key.equals(cover) || key.equals("params." + cover);
    String address =
        assets.addressInFrontMatter(
            isCover ? settings.get(ThemeSettings.COVER_ADDRESS) : ImageAddress.PAGE,
            written,
            key.contains("image") || key.contains("cover"),
            at);
    return address.equals(written) ? value : new Value.Prose(address);
  }
}
