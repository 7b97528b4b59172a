package dev.oxhugo.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.export.Catalogue;
import dev.oxhugo.export.Configuration;
import dev.oxhugo.export.ExportResult;
import dev.oxhugo.export.Exporter;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fails when a released class or member is gone or changed. api.txt only ever gains lines. */
class ReleasedApiTest {
  @Test
  void everyReleasedMemberKeepsItsSignature() throws Exception {
    List<String> released =
        new String(getClass().getResourceAsStream("api.txt").readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .toList();
    List<String> present = new ArrayList<>();
    for (String line : released) {
      if (!line.startsWith(" ")) {
        Class<?> type = Class.forName(line);
        if (Modifier.isPublic(type.getModifiers())) {
          present.add(line);
        }
        Stream.of(type.getMethods())
            .forEach(member -> present.add("  " + member.toGenericString()));
        Stream.of(type.getConstructors())
            .forEach(member -> present.add("  " + member.toGenericString()));
        Stream.of(type.getFields()).forEach(member -> present.add("  " + member.toGenericString()));
      }
    }
    assertThat(released).isNotEmpty().filteredOn(line -> !present.contains(line)).isEmpty();
  }

  @Test
  void aCallerCannotChangeWhatItIsGiven(@TempDir Path site) throws IOException {
    Files.writeString(site.resolve("hugo.toml"), "");
    Files.writeString(
        Files.createDirectory(site.resolve("content-org")).resolve("a.org"),
        "#+title: A\n#+filetags: x\n[[file:gone.png]]\n");
    Sources sources = new Sources(Request.of(site, List.of()));
    ExportResult result = Exporter.of(sources).run();
    Catalogue catalogue = new Catalogue(sources);

    assertThat(
            List.<List<?>>of(
                sources.files(),
                sources.posts(),
                sources.roots(),
                sources.folders(),
                sources.unreadable(),
                sources.files().get(0).posts(),
                result.posts(),
                result.problems(),
                result.output().files(),
                result.output().outOfDate(),
                result.posts().get(0).problems(),
                result.posts().get(0).page().inputs(),
                catalogue.posts(),
                catalogue.posts().get(0).tags(),
                Configuration.ofFile(sources).settings()))
        .allSatisfy(list -> assertThat(list).isUnmodifiable());
  }
}
