package org.fastspread.app.cli.session;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.fastspread.app.cli.print.CommandFailure;
import org.fastspread.app.cli.print.Terminal;

/** Reads a file that the user named. */
public final class InputFile {
  /** A file travels to the database in one message. */
  private static final long MAX_BYTES = 1L << 30;

  private InputFile() {}

  static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  public static byte[] read(Path file, Terminal terminal) {
    try {
      if (isStandardInput(file)) {
        return terminal.in().readAllBytes();
      } else if (Files.isDirectory(file)) {
        throw new CommandFailure(file + " is a folder. Name a file.");
      } else if (Files.size(file) > MAX_BYTES) {
        throw new CommandFailure(
            file
                + " is larger than 1 GiB. Compress it, or put it in the database's import folder"
                + " and call spread.network.load.");
      }
      return Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      throw new CommandFailure(
          "There is no file " + file.toAbsolutePath().normalize() + ". Check the path.", e);
    } catch (AccessDeniedException e) {
      throw new CommandFailure("You have no permission to read " + file + ".", e);
    } catch (IOException e) {
      throw new CommandFailure(file + " cannot be read (" + e.getMessage() + ").", e);
    }
  }
}
