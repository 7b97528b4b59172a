package dev.oxhugo.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** Runs the steps of each pipeline that install oxhugo and build the site, as its service would. */
@Tag("programs")
class PipelineStepsTest {
  @ParameterizedTest
  @CsvSource({
    "github, .github/workflows/site.yml, SITE_URL, https://me.example/blog, https://me.example/blog",
    "gitlab, .gitlab-ci.yml, CI_PAGES_URL, https://me.example/blog, https://me.example/blog",
    "github, .github/workflows/site.yml, SITE_URL, https://me.example, ''"
  })
  void imagesAndLinksOfAThemedSiteLand(
      String service, String file, String variable, String url, String prefix, @TempDir Path root)
      throws Exception {
    Programs.assumeInstalled("hugo");
    ScaffoldFolder pipelines = new ScaffoldFolder(Files.createDirectory(root.resolve("new")));
    pipelines.succeed("init", "--ci", service);

    ScaffoldFolder desk = new ScaffoldFolder(root.resolve("site"));
    desk.write("hugo.toml", "baseURL = \"https://example.org/\"\ntheme = \"bare\"\n");
    desk.write("themes/bare/layouts/_default/single.html", "{{ .Content }}");
    desk.write("content-org/wave.png", "wave");
    desk.write(
        "content-org/sea.org", "#+title: Sea\n\n[[file:wave.png]]\n\n[[file:sky.org][up]]\n");
    desk.write("content-org/sky.org", "#+title: Sky\n");

    ProcessBuilder step =
        new ProcessBuilder(
                "sh", "-ec", stepThatRuns("oxhugo export", new Yaml().load(pipelines.read(file))))
            .directory(desk.folder.toFile());
    step.environment().put(variable, url);
    step.environment().put("PATH", launcherIn(root) + File.pathSeparator + System.getenv("PATH"));
    Run run = Run.of(step);

    assertThat(run.status()).as(run.output()).isZero();
    assertThat(desk.read("public/posts/sea/index.html"))
        .contains("src=" + prefix + "/ox-hugo/wave.png", "href=" + prefix + "/posts/sky/");
    assertThat(desk.folder.resolve("public/ox-hugo/wave.png")).exists();
  }

  @ParameterizedTest
  @CsvSource({
    "github, .github/workflows/site.yml, 0",
    "github, .github/workflows/site.yml, 1",
    "gitlab, .gitlab-ci.yml, 0",
    "gitlab, .gitlab-ci.yml, 1"
  })
  void oxhugoIsBuiltOnlyIfThereIsNoRelease(
      String service, String file, int releaseStatus, @TempDir Path root) throws Exception {
    Programs.assumeInstalled("git");
    ScaffoldFolder pipelines = new ScaffoldFolder(Files.createDirectory(root.resolve("new")));
    pipelines.succeed("init", "--ci", service);
    String standIns =
        """
        mkdir -p oxhugo.git/src/dist && cd oxhugo.git
        echo 'echo "release of $OXHUGO_REPOSITORY"; exit %d' >src/dist/install-release
        echo 'echo "compiled"' >src/dist/install
        git init -q && git add . && git -c user.name=A -c user.email=a@example.org commit -qm A
        alias apt-get='echo apt-get'
        alias sudo=echo
        """
            .formatted(releaseStatus);
    String script = stepThatRuns("git clone", new Yaml().load(pipelines.read(file)));
    ProcessBuilder step =
        new ProcessBuilder("sh", "-ec", standIns + script).directory(root.toFile());
    String repository = "file://" + root + "/oxhugo.git";
    step.environment().put("OXHUGO_REPOSITORY", repository);
    step.environment().put("GITHUB_PATH", root + "/path");
    step.environment().put("RUNNER_TEMP", root.toString());
    step.environment().put("TMPDIR", root.toString());
    Run run = Run.of(step);

    assertThat(run.status()).as(run.output()).isZero();
    assertThat(run.output()).contains("release of " + repository);
    if (releaseStatus == 0) {
      assertThat(run.output()).doesNotContain("maven", "compiled");
    } else {
      assertThat(run.output()).containsSubsequence("maven", "compiled");
    }
  }

  /** The one script of a pipeline that holds a command, or "". */
  private static String stepThatRuns(String command, Object yaml) {
    if (yaml instanceof Map<?, ?> table) {
      return stepThatRuns(command, new ArrayList<>(table.values()));
    }
    if (yaml instanceof List<?> items) {
      return items.stream().map(item -> stepThatRuns(command, item)).collect(Collectors.joining());
    }
    return yaml instanceof String script && script.contains(command) ? script : "";
  }

  private static Path launcherIn(Path folder) throws IOException {
    String java = "'" + String.join("' '", Programs.oxhugo("-XX:TieredStopAtLevel=1")) + "'";
    Path launcher =
        Files.writeString(folder.resolve("oxhugo"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    return folder;
  }
}
