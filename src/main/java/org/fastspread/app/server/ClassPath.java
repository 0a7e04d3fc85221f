package org.fastspread.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Lists and reads resources, in folders and in jars alike. */
public final class ClassPath {
  static final ClassLoader LOADER = ClassPath.class.getClassLoader();

  private ClassPath() {}

  /** The files at any depth below a folder of the class path, as paths relative to it. */
  static Set<String> filesIn(String folder) throws IOException {
    Set<String> names = new TreeSet<>();
    for (URL url : Collections.list(LOADER.getResources(folder))) {
      if (url.openConnection() instanceof JarURLConnection connection) {
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.startsWith(folder + "/"))
              .map(name -> name.substring(folder.length() + 1))
              .filter(name -> !name.isEmpty() && !name.endsWith("/"))
              .forEach(names::add);
        }
      } else {
        Path root = Path.of(URI.create(url.toString()));
        try (Stream<Path> files = Files.walk(root)) {
          files
              .filter(Files::isRegularFile)
              .forEach(
                  file ->
                      names.add(root.relativize(file).toString().replace(File.separatorChar, '/')));
        }
      }
    }
    return names;
  }

  /** The lines of every resource of that name. */
  static List<String> linesOf(String resource) throws IOException {
    List<String> lines = new ArrayList<>();
    for (URL url : Collections.list(LOADER.getResources(resource))) {
      try (InputStream in = url.openStream()) {
        new String(in.readAllBytes(), UTF_8).lines().forEach(lines::add);
      }
    }
    return lines;
  }

  public static byte[] bytesOf(String resource) throws IOException {
    try (InputStream in = LOADER.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IOException(resource + " is not on the class path");
      }
      return in.readAllBytes();
    }
  }
}
