package dev.oxhugo.model;

import dev.oxhugo.cli.Shell;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line of some build of oxhugo, run inside this process. */
interface Program {
  Shell.Result run(Path folder, String... words);

  static Program thisBuild() {
    return (folder, words) -> new Shell(folder).run(words);
  }

  /** The build in a folder with {@code bin} and {@code lib}, which gets a Shell of its own. */
  static Program installedIn(Path home) throws IOException, ClassNotFoundException {
    List<URL> classPath = new ArrayList<>();
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(home.resolve("lib"), "*.jar")) {
      for (Path jar : jars) {
        classPath.add(jar.toUri().toURL());
      }
    }
    classPath.add(Shell.class.getProtectionDomain().getCodeSource().getLocation());
    Class<?> shell =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
            .loadClass(Shell.class.getName());
    return (folder, words) -> {
      try {
        Object result =
            shell
                .getMethod("run", String[].class)
                .invoke(shell.getConstructor(Path.class).newInstance(folder), (Object) words);
        Class<?> type = result.getClass();
        return new Shell.Result(
            (int) type.getMethod("status").invoke(result),
            (String) type.getMethod("out").invoke(result),
            (String) type.getMethod("err").invoke(result));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(home + " has another command line", e);
      }
    };
  }
}
