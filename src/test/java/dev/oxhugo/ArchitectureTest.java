package dev.oxhugo;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.expand.file.FileLoader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.type.WarningLevels;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Holds the package order that docs/maintainers/architecture.md describes. */
class ArchitectureTest {
  /** Each package may use those named here, and whatever they may use. */
  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          entry("report", List.of()),
          entry("text", List.of("report")),
          entry("util", List.of("report")),
          entry("io", List.of("text", "util")),
          entry("lisp", List.of("text")),
          entry("org", List.of("io")),
          entry("settings", List.of("org", "lisp")),
          entry("hugo", List.of("settings")),
          entry("run", List.of("settings")),
          entry("expand", List.of("run")),
          entry("site", List.of("expand", "hugo")),
          entry("cite", List.of("site")),
          entry("page", List.of("site", "cite")),
          entry("output", List.of("page")),
          entry("upkeep", List.of("output")),
          entry("export", List.of("upkeep")),
          entry("scaffold", List.of("export")),
          entry("migrate", List.of("scaffold")),
          entry("watch", List.of("export")),
          entry("cli", List.of("migrate", "watch")));

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Problem.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesUseOnlyThoseBelowThem() {
    LayeredArchitecture layers =
        Architectures.layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .withOptionalLayers(true);
    for (String name : MAY_USE.keySet()) {
      layers = layers.layer(name).definedBy(packagePattern(name));
    }
    for (String name : MAY_USE.keySet()) {
      String[] allowed = below(name).toArray(String[]::new);
      layers =
          allowed.length == 0
              ? layers.whereLayer(name).mayNotAccessAnyLayer()
              : layers.whereLayer(name).mayOnlyAccessLayers(allowed);
    }
    layers.check(MAIN);
  }

  @Test
  void everyPackageHasItsPlaceInTheOrder() {
    String[] known =
        MAY_USE.keySet().stream().map(ArchitectureTest::packagePattern).toArray(String[]::new);
    classes().should().resideInAnyPackage(known).check(MAIN);
  }

  @Test
  void packagesAndSubpackagesFormNoCycle() {
    slices().matching("dev.oxhugo.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void staticFieldsAreFinal() {
    fields().that().areStatic().should().beFinal().check(MAIN);
  }

  @Test
  void oneClassDecidesWhatIsPublished() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(PublishTags.class, NoteSettings.class)
        .should()
        .accessField(NoteSettings.class, "PUBLISH_TAGS")
        .check(MAIN);
  }

  @Test
  void oneClassAppliesWarningLevels() {
    noClasses()
        .that()
        .doNotHaveSimpleName("ProblemPolicy")
        .should()
        .callMethod(WarningLevels.class, "apply", List.class)
        .check(MAIN);
  }

  @Test
  void textOfOtherFilesComesOnlyThroughTheGuard() {
    noClasses()
        .that()
        .haveNameNotMatching(".*[.](Project|IncludeExpander|FileLoader)")
        .should()
        .callMethod(FileLoader.class, "load", Path.class, Location.class)
        .check(MAIN);
  }

  @Test
  void makingAPlanWritesNothing() {
    noClasses()
        .that()
        .resideInAPackage("..output.plan..")
        .should()
        .callMethodWhere(
            target(nameMatching("write|writeTo|copy|move|renameTo|delete.*|create.+|mkdirs?|save")))
        .check(MAIN);
  }

  @Test
  void everyProblemHasAKind() {
    Class<?>[] withoutKind = {Location.class, String.class};
    noClasses()
        .should()
        .callMethod(Problem.class, "error", withoutKind)
        .orShould()
        .callMethod(Problem.class, "warning", withoutKind)
        .orShould()
        .callConstructor(ProblemException.class, withoutKind)
        .check(MAIN);
  }

  @Test
  void noClassNameOccursTwice() {
    assertThat(
            MAIN.stream()
                .filter(JavaClass::isTopLevelClass)
                .filter(type -> !type.getModifiers().contains(JavaModifier.SYNTHETIC))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  private static Set<String> below(String name) {
    Set<String> all = new TreeSet<>();
    for (String used : MAY_USE.get(name)) {
      all.add(used);
      all.addAll(below(used));
    }
    return all;
  }

  private static String packagePattern(String name) {
    return "dev.oxhugo." + name + "..";
  }
}
