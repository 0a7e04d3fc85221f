package org.fastspread.app.server;

import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import org.neo4j.exceptions.KernelException;
import org.neo4j.kernel.api.procedure.GlobalProcedures;

/**
 * Registers the procedures of GDS and of the plugin from the class path. Left to itself, Neo4j
 * would load every class of every jar in a plugins folder to find them.
 */
final class ProcedureRegistration {
  private static final String PLUGIN_PACKAGE = "org.fastspread.plugin.procedures";

  private ProcedureRegistration() {}

  static void register(GlobalProcedures registry) {
    try {
      for (String name : classNames()) {
        Class<?> type = Class.forName(name, false, ClassPath.LOADER);
        registry.registerProcedure(type);
        registry.registerFunction(type);
      }
    } catch (IOException | KernelException | ClassNotFoundException e) {
      throw new IllegalStateException("The procedures cannot be registered", e);
    }
  }

  private static Set<String> classNames() throws IOException {
    Set<String> names = new TreeSet<>();
    // Each jar of GDS lists its procedure classes.
    names.addAll(ClassPath.linesOf("META-INF/services/org.neo4j.procedure.Procedure"));
    names.addAll(ClassPath.linesOf("META-INF/services/org.neo4j.procedure.UserFunction"));
    names.removeIf(name -> !name.startsWith("org.neo4j.gds."));
    String folder = PLUGIN_PACKAGE.replace('.', '/');
    for (String path : ClassPath.filesIn(folder)) {
      // Top-level classes only: neither a nested class nor a package-info matches.
      if (path.matches("[\\w/]+\\.class")) {
        names.add(PLUGIN_PACKAGE + "." + path.substring(0, path.indexOf('.')).replace('/', '.'));
      }
    }
    return names;
  }
}
