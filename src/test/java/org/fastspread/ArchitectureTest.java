package org.fastspread;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.regex.Pattern;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.random.Dice;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String APP = "org.fastspread.app..";
  private static final String PLUGIN = "org.fastspread.plugin..";
  private static final String CORE = "org.fastspread.core..";

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.fastspread");

  @Test
  void everyClassStandsOnAFloor() {
    classes().should().resideInAnyPackage(APP, PLUGIN, CORE).check(SOURCE);
  }

  @Test
  void theCoreKnowsNeitherNeo4jNorTheFloorsAbove() {
    forbid(CORE, "org.neo4j..", APP, PLUGIN);
  }

  @Test
  void thePluginReachesGdsThroughCypherAndKnowsNoApp() {
    forbid(PLUGIN, "org.neo4j.gds..", "org.neo4j.driver..", APP);
  }

  @Test
  void theAppKnowsNothingOfTheFloorsBelow() {
    forbid(APP, PLUGIN);
    noClasses()
        .that()
        .resideInAPackage(APP)
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.fastspread\\.core\\.(?!text\\.).*")
        .check(SOURCE);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            SOURCE.stream()
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.isEmpty() && !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheKernelExtensionGoesBeyondThePublicProcedureApi() {
    noClasses()
        .that()
        .resideInAPackage(PLUGIN)
        .and()
        .haveNameNotMatching(".*\\.SpreadExtension(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.neo4j\\.(?!graphdb\\.|procedure\\.).*")
        .check(SOURCE);
  }

  @Test
  void outsideTheEmbeddedServerTheAppSpeaksOnlyToTheDriver() {
    noClasses()
        .that()
        .resideInAPackage(APP)
        .and()
        .resideOutsideOfPackage("org.fastspread.app.server..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.neo4j\\.(?!driver\\.).*")
        .check(SOURCE);
  }

  /** The results of these functions may differ between JVMs, and so between Spark's workers. */
  @Test
  void whatAClusterMayComputeUsesStrictMath() {
    var loose =
        Pattern.compile(
            "java\\.lang\\.Math\\.((log|exp|pow|cbrt|hypot)\\w*|a?(sin|cos|tan)[h2]?)\\(.*");
    var neverSent = Pattern.compile(".*\\.core\\.(bounds|formats|text)(\\..*)?");
    assertThat(
            SOURCE.stream()
                .filter(found -> found.getPackageName().contains(".core."))
                .filter(found -> !neverSent.matcher(found.getPackageName()).matches())
                // It only compares a logarithm, to accept or reject a draw.
                .filter(found -> !found.isEquivalentTo(Dice.class))
                .flatMap(found -> found.getAccessesFromSelf().stream())
                .filter(access -> loose.matcher(access.getTarget().getFullName()).matches())
                .map(JavaAccess::getDescription))
        .isEmpty();
  }

  @Test
  void theJobJarNeedsNeitherNeo4jNorTheRestOfThePlugin() {
    classes()
        .that()
        .resideInAPackage("..plugin.cluster.wire")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("..plugin.cluster.wire", CORE, "java..", "org.jspecify..", "")
        .check(SOURCE);
  }

  @Test
  void packagesAreFreeOfCycles() {
    slices().matching("org.fastspread.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
        .allMatch(found -> found.isAnnotatedWith(NullMarked.class));
  }

  /** A type test would take a new policy for one of the old, without a word from the compiler. */
  @Test
  void nothingTestsForTheTypeOfAPolicy() {
    assertThat(SOURCE.stream().flatMap(found -> found.getInstanceofChecks().stream()))
        .as("type tests to replace with a method of Control or a Control.Visitor")
        .noneMatch(
            check ->
                check.getRawType().isAssignableTo(Control.class)
                    && !check.getRawType().isEquivalentTo(Control.class));
  }

  private static void forbid(String floor, String... unknown) {
    noClasses()
        .that()
        .resideInAPackage(floor)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(unknown)
        .check(SOURCE);
  }
}
