package dev.oxhugo.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the real shell scripts around a main class that tells what it was given. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  private static final String PROBE =
      """
      package dev.oxhugo.cli;
      public class Main {
        public static void main(String[] args) throws Exception {
          if (args[0].equals("cat")) {
            System.out.print(java.nio.file.Files.readString(java.nio.file.Path.of(args[1])));
          } else if (args[0].equals("env")) {
            System.out.print(System.getenv(args[1]));
          } else if (args[0].equals("load")) {
            System.out.print(Class.forName(args[1]).getClassLoader());
          } else if (args[0].equals("property")) {
            System.out.print(System.getProperty(args[1]));
          } else {
            System.out.print(String.join("|", args));
            System.exit(3);
          }
        }
      }
      """;
  private static final String LOG_CLASSES = "OXHUGO_JAVA_OPTS=-Xlog:class+load oxhugo env HOME";
  private static final String FROM_ARCHIVE = "dev.oxhugo.cli.Main source: shared objects file";

  @TempDir Path home;
  private Path jar;

  @BeforeEach
  void install() throws IOException, InterruptedException {
    Run copy =
        shell(
            """
            mkdir -p 'my apps/share/example-site/content-org' links path &&
            cp -R "$DIST/bin" "$DIST/lib" 'my apps' && touch 'my apps/lib/libraries.txt' &&
            ln -s '../my apps/bin/oxhugo' links/oxhugo && ln -s "$HOME/links/oxhugo" path/oxhugo
            """);
    assertThat(copy).isEqualTo(new Run(0, ""));
    jar = home.resolve("my apps/lib/oxhugo.jar");
    Path classes = home.resolve("classes");
    tool("javac", "-d", "" + classes, "" + Files.writeString(home.resolve("Main.java"), PROBE));
    tool("jar", "-c", "-f", "" + jar, "-C", "" + classes, ".");
  }

  @Test
  void passesArgumentsAndStatusThroughLinksAndSpaces() throws Exception {
    assertThat(shell("OXHUGO_CACHE=off oxhugo 'a b' '' '*'")).isEqualTo(new Run(3, "a b||*"));
    assertThat(shell("cd links && OXHUGO_CACHE=off sh oxhugo x")).isEqualTo(new Run(3, "x"));
    assertThat(home.resolve(".cache")).doesNotExist();
  }

  @Test
  void makesTheArchiveSilentlyAndKeepsItUntilTheJarChanges() throws Exception {

    assertThat(shell("oxhugo a & oxhugo a; wait")).isEqualTo(new Run(0, "aa"));
    Path archive = archives().get(0);
    FileTime made = Files.getLastModifiedTime(archive);
    assertThat(shell(LOG_CLASSES).output()).contains(FROM_ARCHIVE);
    assertThat(Files.getLastModifiedTime(archive)).isEqualTo(made);

    // Older, as after unpacking an earlier release over this one.
    Files.setLastModifiedTime(jar, FileTime.fromMillis(1_000_000_000_000L));
    assertThat(shell(LOG_CLASSES).output()).contains(FROM_ARCHIVE);
    assertThat(Files.getLastModifiedTime(archive)).isGreaterThan(made);

    Files.delete(archive);
    Files.writeString(archive, "damaged");
    assertThat(shell("oxhugo a")).isEqualTo(new Run(3, "a"));
  }

  @Test
  void aJobUsesTheCacheButDoesNotFillIt() throws Exception {
    assertThat(shell("CI=true oxhugo a")).isEqualTo(new Run(3, "a"));
    assertThat(home.resolve(".cache")).doesNotExist();
    shell("oxhugo a");
    assertThat(shell("CI=true " + LOG_CLASSES).output()).contains(FROM_ARCHIVE);
  }

  @ParameterizedTest
  @ValueSource(ints = {2_000_000, 4_000_000})
  void startsInALimitedAddressSpace(int kilobytes) throws Exception {
    assertThat(shell("ulimit -v " + kilobytes + "; oxhugo a")).isEqualTo(new Run(3, "a"));
  }

  @Test
  void findsTheListedLibrariesOnTheBootClassPath() throws Exception {
    Path classes = home.resolve("library");
    tool(
        "javac",
        "-d",
        "" + classes,
        "" + Files.writeString(home.resolve("Library.java"), "class Library {}"));
    tool("jar", "-c", "-f", "" + jar.resolveSibling("library.jar"), "-C", "" + classes, ".");
    Files.writeString(jar.resolveSibling("libraries.txt"), "library.jar\n");
    assertThat(shell("OXHUGO_CACHE=off oxhugo load Library")).isEqualTo(new Run(0, "null"));
  }

  @Test
  void dropsTheCacheOfAnInstallationThatIsGone() throws Exception {
    assertThat(shell("oxhugo a; mv 'my apps' moved; moved/bin/oxhugo b").output()).isEqualTo("ab");
    assertThat(archives()).singleElement().asString().contains("/moved/");
  }

  @Test
  void runsWithoutAPlaceForTheCache() throws Exception {
    assertThat(shell("unset HOME; oxhugo a")).isEqualTo(new Run(3, "a"));
    assertThat(shell("HOME=$HOME/missing oxhugo a")).isEqualTo(new Run(3, "a"));
    assertThat(shell("touch .cache; oxhugo a")).isEqualTo(new Run(3, "a"));
  }

  @Test
  void readsNonAsciiNamesInAnyLocale() throws Exception {
    String script = "f=$(printf 'caf\\303\\251'); printf ok >$f; OXHUGO_CACHE=off %s oxhugo cat $f";
    for (String locale : List.of("", "LC_ALL=C", "LANG=POSIX", "LANG=xx_XX.UTF-8", "LC_TIME=xx")) {
      assertThat(shell(script.replace("%s", locale))).as(locale).isEqualTo(new Run(0, "ok"));
    }
  }

  @Test
  void keepsTheUsersLanguageReadable() throws Exception {
    String ask = " OXHUGO_CACHE=off oxhugo env LANGUAGE";
    assertThat(shell("LANG=de_DE.UTF-8" + ask).output()).isEqualTo("de_DE.UTF-8");
    assertThat(shell("LANG=de_DE LC_ALL=fr_FR LANGUAGE=es_ES" + ask).output()).endsWith("es_ES");
    assertThat(shell(ask).output()).isEqualTo("null");
  }

  @Test
  void notesTheUsersLocaleForTheProgramsThatOxhugoRuns() throws Exception {
    String ask = " OXHUGO_CACHE=off oxhugo env OXHUGO_USER_LOCALE";
    assertThat(shell("LANG=de_DE LC_ALL=C" + ask).output()).isEqualTo(" LC_ALL=C");
    assertThat(shell("LANGUAGE=es LC_TIME=POSIX" + ask).output())
        .isEqualTo(" LANGUAGE=es LC_TIME=POSIX");
  }

  @Test
  void takesJavaOptionsEvenThoseThatClashWithItsOwn() throws Exception {
    assertThat(shell("OXHUGO_JAVA_OPTS='-XX:+UseG1GC -Xshare:off -Dx=y' oxhugo property x"))
        .isEqualTo(new Run(0, "y"));
  }

  @Test
  void explainsAMissingJava() throws Exception {
    Run run = shell("JAVA_HOME=/no/such oxhugo a");
    assertThat(run.status()).isEqualTo(127);
    assertThat(run.output()).contains("Java 17 or newer is needed", "JAVA_HOME is /no/such");
  }

  @Test
  void explainsAnOldJava() throws Exception {
    Path java = Files.createDirectories(home.resolve("old/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_392\"' >&2\n");
    Run run = shell("chmod +x old/bin/java; JAVA_HOME=$HOME/old oxhugo a");
    assertThat(run.status()).isEqualTo(127);
    assertThat(run.output()).contains("Java 17 or newer is needed", "is Java 8.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Unable to locate a Java Runtime.",
        "No Java runtime present, requesting install."
      })
  void seesThroughTheStubOfMacOs(String complaint) throws Exception {
    Files.writeString(
        home.resolve("path/java"), "#!/bin/sh\necho '" + complaint + "' >&2; exit 1\n");
    Run run = shell("chmod +x path/java; oxhugo a");
    assertThat(run.status()).isEqualTo(127);
    assertThat(run.output()).contains("Java 17 or newer is needed", "stand-in", "brew install");
  }

  private List<Path> archives() throws IOException {
    try (Stream<Path> files = Files.walk(home.resolve(".cache/oxhugo"))) {
      return files.filter(file -> file.endsWith("archive")).toList();
    }
  }

  private Run shell(String script) throws IOException, InterruptedException {
    ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", script).directory(home.toFile());
    shell.environment().clear();
    shell.environment().put("HOME", home.toString());
    shell.environment().put("DIST", Path.of("src/dist").toAbsolutePath().toString());
    String java = System.getProperty("java.home") + "/bin";
    shell.environment().put("PATH", home + "/path:" + java + ":" + System.getenv("PATH"));
    return Run.of(shell);
  }

  private static void tool(String name, String... args) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }
}
