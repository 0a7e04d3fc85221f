package org.fastspread.app.cli.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A command for the user to run later, against the same database. */
public final class ShellCommand {
  private ShellCommand() {}

  public static String of(Session session, List<String> words) {
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    String launcher =
        !windows && Files.isRegularFile(Path.of("fastspread")) ? "./fastspread" : "fastspread";
    return Stream.concat(words.stream(), session.options().whereabouts().stream())
        .map(word -> quoted(word, windows))
        .collect(Collectors.joining(" ", launcher + " ", ""));
  }

  private static String quoted(String word, boolean windows) {
    if (word.matches("[\\w./:@,=+-]+")) {
      return word;
    }
    return windows ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
  }
}
