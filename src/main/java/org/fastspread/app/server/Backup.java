package org.fastspread.app.server;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.neo4j.io.fs.FileUtils;

/**
 * A home's data as one zip file. The caller holds the {@link Home} and has started no database in
 * it, so the files are at rest. Both directions are all or nothing.
 */
public final class Backup {
  private static final String DATA = "data/";
  private static final String STORE = "databases/neo4j/neostore";

  private Backup() {}

  /** Writes a new file, which its owner alone can read. */
  public static void create(Home home, Path file) {
    Path data = home.dataDirectory();
    if (Files.notExists(data.resolve(STORE))) {
      throw new StartupException(
          "The home folder " + home.directory() + " holds no database. Name one with --home.");
    }
    if (Files.exists(file)) {
      throw new StartupException(file + " exists already. Choose another name for the backup.");
    }
    try (Stream<Path> walk = Files.walk(data)) {
      List<Path> files = walk.filter(Files::isRegularFile).sorted().toList();
      Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "backup", ".tmp");
      try {
        pack(data, files, draft);
        Files.move(draft, file, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new StartupException("The backup " + file + " cannot be written (" + e + ").", e);
    }
  }

  private static void pack(Path data, List<Path> files, Path target) throws IOException {
    try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
      for (Path each : files) {
        zip.putNextEntry(new ZipEntry(DATA + data.relativize(each).toString().replace('\\', '/')));
        Files.copy(each, zip);
      }
    }
    sync(target);
  }

  /** Fills a home that has no database yet. */
  public static void restore(Path file, Home home) {
    if (Files.exists(home.dataDirectory())) {
      throw new StartupException(
          "The home folder %s holds a database already. Restore into a new one, with --home."
              .formatted(home.directory()));
    }
    if (!Files.isRegularFile(file)) {
      throw new StartupException("There is no file " + file + ".");
    }
    try {
      Path draft = Files.createTempDirectory(home.directory(), "restore");
      try {
        unpack(file, draft);
        Files.move(draft, home.dataDirectory(), ATOMIC_MOVE);
      } finally {
        FileUtils.deleteDirectory(draft);
      }
    } catch (ZipException e) {
      throw new StartupException(
          file + " is not a whole fastspread backup (" + e.getMessage() + ").", e);
    } catch (IOException e) {
      throw new StartupException(file + " cannot be restored (" + e + ").", e);
    }
  }

  private static void unpack(Path file, Path data) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry(DATA + STORE) == null) {
        throw new ZipException("it holds no database");
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()) {
          extract(zip, entry, data);
        }
      }
    }
  }

  private static void extract(ZipFile zip, ZipEntry entry, Path data) throws IOException {
    String name = entry.getName();
    Path target = data.resolve(name.replaceFirst("^" + DATA, "")).normalize();
    if (!name.startsWith(DATA) || !target.startsWith(data)) {
      throw new ZipException(name + " lies outside its data folder");
    }
    Files.createDirectories(target.getParent());
    CRC32 checksum = new CRC32();
    try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
      Files.copy(in, target);
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw new ZipException(name + " is damaged");
    }
    sync(target);
  }

  private static void sync(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      channel.force(true);
    }
  }
}
