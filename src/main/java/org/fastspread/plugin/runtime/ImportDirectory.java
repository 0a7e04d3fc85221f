package org.fastspread.plugin.runtime;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.fastspread.core.support.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The one folder whose files a procedure may read.
 *
 * @param root null where the server has none, or has turned file imports off
 * @param requireLoad throws unless the caller's roles allow LOAD of this URL
 */
public record ImportDirectory(@Nullable Path root, Consumer<URI> requireLoad) {
  /** An existing file inside the folder, given by a relative path or a {@code file:///} URL. */
  public Path resolve(String name) {
    if (root == null) {
      throw new InvalidInputException(
          "This server allows no file imports. Set server.directories.import, or pass the file's bytes.");
    }
    String relative = name.replaceFirst("^file:/+", "");
    if (relative.contains("://")) {
      throw new InvalidInputException(
          "'%s' is a URL, and those are not fetched. Put the file into the import directory."
              .formatted(name));
    }
    try {
      // Before any look at the disk, and with the URL that LOAD CSV would be given.
      requireLoad.accept(new URI("file", "", "/" + relative, null));
      Path base = root.toRealPath();
      Path file = base.resolve(relative).normalize();
      // The first test comes before any look at the disk, the second follows symbolic links.
      if (!file.startsWith(base) || !file.toRealPath().startsWith(base)) {
        throw new InvalidInputException(
            "'%s' lies outside the import directory, %s. Put the file there and give its name."
                .formatted(name, base));
      }
      if (Files.isRegularFile(file)) {
        return file.toRealPath();
      }
    } catch (NoSuchFileException | InvalidPathException | URISyntaxException absent) {
      // Reported below, like a folder.
    } catch (IOException e) {
      throw new InvalidInputException(
          "'%s' in the import directory cannot be read: %s".formatted(name, e));
    }
    throw new InvalidInputException(
        "There is no file '%s' in the import directory, %s.".formatted(name, root));
  }
}
