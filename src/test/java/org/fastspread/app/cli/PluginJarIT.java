package org.fastspread.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

class PluginJarIT {
  private static JarFile open() throws IOException {
    return new JarFile(StockServer.PLUGIN.toFile());
  }

  @Test
  void itHoldsTheLowerFloorsAndRelocatedLibrariesOnly() throws IOException {
    try (JarFile jar = open()) {
      List<String> files =
          jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName).toList();

      assertThat(files)
          .contains("META-INF/services/org.neo4j.kernel.extension.ExtensionFactory")
          .allMatch(
              name -> name.matches("org/fastspread/(core|plugin|shaded)/.*|META-INF/.*|LICENSE"))
          .noneMatch(name -> name.startsWith("META-INF/") && name.endsWith(".class"));
    }
  }

  /** Neo4j's own libraries change between its releases, so the plugin may count on none. */
  @Test
  void ourCodeNeedsNothingButJavaAndNeo4j() throws IOException {
    try (JarFile jar = open()) {
      JavaClasses ours =
          new ClassFileImporter().withImportOption(at -> !at.contains("/shaded/")).importJar(jar);

      List<String> needed =
          ours.stream()
              .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
              .map(dependency -> dependency.getTargetClass().getBaseComponentType())
              .filter(type -> !type.isPrimitive())
              .map(JavaClass::getName)
              .distinct()
              .filter(name -> jar.getEntry(name.replace('.', '/') + ".class") == null)
              .toList();

      assertThat(needed)
          .contains("org.neo4j.graphdb.Transaction")
          .allMatch(name -> name.matches("(java|javax\\.xml|org\\.(jspecify|neo4j))\\..*"))
          .noneMatch(name -> name.matches("org\\.neo4j\\.(gds|driver)\\..*"));
    }
  }
}
