package org.fastspread.app.server;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.neo4j.exceptions.KernelException;
import org.neo4j.kernel.api.procedure.GlobalProcedures;

/**
 * Registers the procedures of GDS and of the plugin from the class path. Left to itself, Neo4j
 * would load every class of every jar in a plugins folder to find them.
 */
final class Procedures {
  private static final String PLUGIN_PACKAGE = "org.fastspread.plugin.procedures";

  private Procedures() {}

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
    for (URL url : Collections.list(ClassPath.LOADER.getResources(folder))) {
      for (String path : pathsBelow(url, folder)) {
        // Top-level classes only: neither a nested class nor a package-info matches.
        if (path.matches("[\\w/]+\\.class")) {
          names.add(PLUGIN_PACKAGE + "." + path.substring(0, path.indexOf('.')).replace('/', '.'));
        }
      }
    }
    return names;
  }

  /** What lies at any depth below a folder, on disk or in a jar, as paths relative to it. */
  private static List<String> pathsBelow(URL url, String folder) throws IOException {
    if (url.openConnection() instanceof JarURLConnection connection) {
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        return jar.stream()
            .map(JarEntry::getName)
            .filter(name -> name.startsWith(folder + "/"))
            .map(name -> name.substring(folder.length() + 1))
            .toList();
      }
    }
    try {
      Path root = Path.of(url.toURI());
      try (Stream<Path> files = Files.walk(root)) {
        return files
            .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
            .toList();
      }
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
