package dev.oxhugo.export;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What a page depends on must be in the journal, or the stamp and the watcher go stale. */
class GatewaysTest {
  /** Each notes what it finds, or is covered by {@code noteUnrepeatable} or by the stamp's key. */
  private static final List<String> GATEWAYS =
      List.of(
          "BuiltInMacros",
          "ContentHash",
          "BibliographyCache",
          "GitHistory",
          "HugoConfig",
          "PandocProcess",
          "ValueType");

  private static final Set<String> OUTSIDE_CLASSES =
      Set.of("Files", "File", "FileInputStream", "FileReader", "ProcessBuilder");
  private static final Set<String> OUTSIDE_METHODS =
      Set.of("getenv", "currentTimeMillis", "toRealPath", "systemDefault");

  @Test
  void onlyTheGatewaysLookOutside() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..lisp..",
            "..text..",
            "..hugo..",
            "..org..",
            "..settings..",
            "..expand..",
            "..site..",
            "..cite..",
            "..page..")
        .and()
        .haveNameNotMatching(".*\\.(" + String.join("|", GATEWAYS) + ")(\\$.*)?")
        .should()
        .accessTargetWhere(
            DescribedPredicate.describe("it is the disk, clock or environment", this::looksOutside))
        .because("Project.reader() and Project.disk() keep the journal")
        .check(
            new ClassFileImporter()
                .importUrl(Sources.class.getProtectionDomain().getCodeSource().getLocation()));
  }

  private boolean looksOutside(JavaAccess<?> access) {
    String name = access.getName();
    return access.getTargetOwner().getPackageName().startsWith("java.")
        && !name.startsWith("separator")
        && (OUTSIDE_CLASSES.contains(access.getTargetOwner().getSimpleName())
            || OUTSIDE_METHODS.contains(name)
            || name.equals("now"));
  }
}
