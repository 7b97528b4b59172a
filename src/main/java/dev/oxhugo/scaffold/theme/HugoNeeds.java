package dev.oxhugo.scaffold.theme;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.edit.ConfigText;
import dev.oxhugo.hugo.edit.HugoValue;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.scaffold.FileEdit;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.text.Strings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What pages need of Hugo's configuration. */
public final class HugoNeeds {
  public static final HugoValue RESIZING = HugoValue.on("params.resizeImages");

  private static final String PASSTHROUGH = "markup.goldmark.extensions.passthrough.";

  private HugoNeeds() {}

  /** What the site lacks for math to reach a render hook or the browser as it was written. */
  public static List<HugoValue> forMath(HugoConfig config) {
    if (config.passthrough(new Problems()).isPresent()) {
      return List.of();
    }
    HugoValue enable = HugoValue.on(PASSTHROUGH + "enable");
    ConfigValue given = enable.in(config);
    List<HugoValue> needs = new ArrayList<>();
    if (given == null || !given.isFlag(true)) {
      needs.add(enable);
    }
    for (HugoValue pair :
        List.of(delimiters("block", "\\[", "\\]"), delimiters("inline", "\\(", "\\)"))) {
      if (pair.in(config) == null && (given == null || given.isFlag(true))) {
        needs.add(pair);
      }
    }
    return needs;
  }

  private static HugoValue delimiters(String kind, String opening, String closing) {
    return new HugoValue(
        Strings.split(PASSTHROUGH + "delimiters." + kind, '.'),
        new ConfigValue.Sequence(List.of(ConfigValue.texts(List.of(opening, closing)))));
  }

  /**
   * Adds a value that a site lacks, and gives the file that was changed. If the site has another
   * value, or its file cannot take one, that is a warning. May throw a {@code ProblemException}.
   */
  public static @Nullable Path add(HugoValue value, Path site, Problems problems) {
    InputReader reader = InputReader.unconfined();
    HugoConfig config = HugoConfig.read(site, reader, new Problems());
    ConfigText place = ConfigText.placeFor(value, site, config, reader);
    if (value.value().equals(value.in(config))) {
      return null;
    }
    boolean isSet = value.in(config) != null;
    String changed = isSet ? null : place.with(value);
    if (changed != null) {
      byte[] before = FileEdit.exists(place.file()) ? bytes(place.text()) : null;
      return new FileEdit(place.file(), before, bytes(changed), 1).apply().file();
    }
    if (value.equals(HugoValue.UNSAFE)) {
      problems.add(place.htmlDropped());
    } else {
      problems.warning(
          ProblemKind.HUGO_CONFIG,
          Location.startOf(place.file()),
          (isSet ? "init kept your value of " : "init could not add ")
              + value.dottedKey()
              + (value.equals(RESIZING)
                  ? ", so photos keep their size"
                  : ", so math may show as TeX")
              + "; set "
              + place.advice(value));
    }
    return null;
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
