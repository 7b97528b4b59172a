package dev.oxhugo.output.manifest;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.UnicodeNames;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** What stands in the manifest, which is committed, for the name of a private Org file. */
public final class PrivateName {
  private static final String PREFIX = ".private-";
  private static final int DIGEST_BYTES = 8;

  private PrivateName() {}

  /** The last part of the stand-in for a path from the site. A CRC would give short names away. */
  public static String of(String source) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256")
              .digest(UnicodeNames.composed(source).getBytes(StandardCharsets.UTF_8));
      return PREFIX + HexFormat.of().formatHex(digest, 0, DIGEST_BYTES);
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }

  /** The part that {@link #of} gave, or null if the path is a real one. */
  public static @Nullable String in(String written) {
    String name = FileNames.lastPart(written);
    return name.startsWith(PREFIX) && !FileNames.isOrg(name) ? name : null;
  }
}
