package dev.oxhugo.io;

import java.io.File;
import java.net.URISyntaxException;
import java.security.CodeSource;
import org.jspecify.annotations.Nullable;

/** Where the running oxhugo is installed. */
public final class Installation {
  private static final String JAR = "oxhugo.jar";

  private Installation() {}

  /** Null unless the launcher started this process. */
  static @Nullable File launchedJar() {
    String classPath = System.getProperty("java.class.path", "");
    return classPath.endsWith(JAR) && !classPath.contains(File.pathSeparator)
        ? new File(classPath)
        : null;
  }

  /** The jar or folder that oxhugo's classes come from, if it is on the disk. */
  public static @Nullable File jar() {
    File launched = launchedJar();
    if (launched != null) {
      return launched;
    }
    CodeSource source = Installation.class.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return null;
    }
    try {
      return new File(source.getLocation().toURI());
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return null;
    }
  }
}
