package dev.oxhugo.export.stamp;

import dev.oxhugo.export.Request;
import dev.oxhugo.hugo.HugoVariables;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.Installation;
import dev.oxhugo.site.TimeZones;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that an export depends on besides the disk and the time, as one text. */
final class StampKey {
  private static final List<String> PROPERTIES =
      List.of("java.home", "java.runtime.version", "sun.jnu.encoding", "user.home", "user.name");

  private StampKey() {}

  static String of(Request request, boolean prune, String build) {
    StringBuilder key = new StringBuilder();
    StampCodec.add(key, build);
    for (String property : PROPERTIES) {
      StampCodec.add(key, System.getProperty(property, ""));
    }
    StampCodec.add(key, String.valueOf(System.getenv("HOME")));
    StampCodec.add(key, request.environment().now().getZone().getId());
    StampCodec.add(key, String.valueOf(TimeZones.isCiWithoutZone(request.environment())));
    StampCodec.add(key, request.environment().locale());
    StampCodec.add(key, HugoVariables.among(request.environment().variables()).toString());
    StampCodec.add(key, request.workingFolder().toString());
    StampCodec.add(key, request.config() == null ? "" : "=" + request.config());
    StampCodec.add(key, request.baseDir() == null ? "" : "=" + request.baseDir());
    StampCodec.add(key, String.valueOf(prune));
    StampCodec.add(key, request.paths().size());
    for (Path path : request.paths()) {
      StampCodec.add(key, path.toString());
    }
    for (String setting : request.settings()) {
      StampCodec.add(key, setting);
    }
    return key.toString();
  }

  /** The hash of oxhugo's jar, which also names its libraries. Null if it runs from no jar. */
  static @Nullable String build() {
    File jar = Installation.jar();
    String hash = jar == null ? DiskJournal.NO_CONTENT : DiskJournal.contentOf(jar.toPath());
    return hash.equals(DiskJournal.NO_CONTENT) ? null : hash;
  }
}
