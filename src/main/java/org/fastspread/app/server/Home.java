package org.fastspread.app.server;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The folder that holds a database, its logs and its password. One process has it at a time. */
public final class Home implements AutoCloseable {
  private static final int MIN_PASSWORD_LENGTH = 8;

  /** Closing any channel to a file drops the process's lock on it, so none is opened twice. */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path directory;
  private final FileChannel lock;

  /** The password of the user {@code neo4j}, and whether it was made just now. */
  public record Password(String value, boolean created) {
    @Override
    public String toString() {
      return "Password[created=" + created + "]";
    }
  }

  private Home(Path directory, FileChannel lock) {
    this.directory = directory;
    this.lock = lock;
  }

  /** Makes the folder, for its owner alone, if there is none, and locks it. */
  public static Home open(Path path) {
    try {
      if (Files.notExists(path)) {
        Files.createDirectories(path);
        restrict(path, "rwx------");
      } else if (!Files.isDirectory(path)) {
        throw new StartupException(path + " is not a folder. Choose another home with --home.");
      }
      Path directory = path.toRealPath();
      Files.createDirectories(directory.resolve("import"));
      Files.createDirectories(directory.resolve("logs"));
      return new Home(directory, lock(directory));
    } catch (IOException e) {
      throw new StartupException(
          "The home folder " + path + " cannot be written (" + e + "). Choose another with --home.",
          e);
    }
  }

  private static FileChannel lock(Path directory) throws IOException {
    if (OPEN.add(directory)) {
      boolean locked = false;
      FileChannel channel = null;
      try {
        channel = FileChannel.open(directory.resolve("lock"), CREATE, WRITE);
        locked = channel.tryLock() != null;
        if (locked) {
          return channel;
        }
      } finally {
        if (!locked) {
          if (channel != null) {
            channel.close();
          }
          OPEN.remove(directory);
        }
      }
    }
    throw new StartupException(
        "The home folder "
            + directory
            + " is already in use by another fastspread. Stop that one, reach it with --uri,"
            + " or choose another folder with --home.");
  }

  public Path directory() {
    return directory;
  }

  /** The only folder that queries can read files from. */
  public Path importDirectory() {
    return directory.resolve("import");
  }

  public Path logDirectory() {
    return directory.resolve("logs");
  }

  public Path passwordFile() {
    return directory.resolve("password");
  }

  Path dataDirectory() {
    return directory.resolve("data");
  }

  /**
   * The given password, which is not stored; without one, that of the password file, which is made
   * if it is missing.
   */
  public Password password(@Nullable String given) {
    if (given != null && !given.isEmpty()) {
      return new Password(longEnough(given, "FASTSPREAD_PASSWORD"), false);
    }
    Path file = passwordFile();
    try {
      if (Files.exists(file)) {
        return new Password(longEnough(Files.readString(file).strip(), file.toString()), false);
      }
      String made = randomPassword();
      Path draft = Files.createTempFile(directory, "password", ".tmp");
      restrict(draft, "rw-------");
      Files.writeString(draft, made + "\n", WRITE, SYNC);
      Files.move(draft, file, ATOMIC_MOVE);
      return new Password(made, true);
    } catch (IOException e) {
      throw new StartupException(
          "The password file " + file + " cannot be used (" + e + "). Set FASTSPREAD_PASSWORD.", e);
    }
  }

  static String randomPassword() {
    byte[] bytes = new byte[16];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  private static String longEnough(String password, String source) {
    if (password.length() < MIN_PASSWORD_LENGTH) {
      throw new StartupException(
          "The password in %s is too short. Give it at least %s characters."
              .formatted(source, MIN_PASSWORD_LENGTH));
    }
    return password;
  }

  private static void restrict(Path path, String permissions) throws IOException {
    if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
    }
  }

  @Override
  public void close() {
    if (!lock.isOpen()) {
      return;
    }
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      OPEN.remove(directory);
    }
  }
}
