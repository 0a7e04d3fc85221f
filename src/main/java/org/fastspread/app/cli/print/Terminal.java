package org.fastspread.app.cli.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a command has of its process.
 *
 * @param columns the width of the screen behind {@code err}; 0 if that is a file or a pipe
 * @param console where a password can be asked for, if anywhere
 */
public record Terminal(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    Map<String, String> environment,
    int columns,
    @Nullable Console console) {
  private static final int WITHOUT_SCREEN = 100;
  private static final int NARROWEST = 30;

  /** Java cannot tell whether standard error is a screen, so the launcher says it. */
  @SuppressWarnings("SystemConsoleNull")
  public // Java 17 has no other test, and it is only a fallback.
  static Terminal ofProcess() {
    Console console = System.console();
    Charset charset = console == null ? UTF_8 : console.charset();
    return new Terminal(
        System.in,
        writer(FileDescriptor.out, charset),
        writer(FileDescriptor.err, charset),
        System.getenv(),
        Integer.getInteger("fastspread.columns", console == null ? 0 : 80),
        console);
  }

  private static PrintWriter writer(FileDescriptor stream, Charset charset) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset)));
  }

  /** An environment variable, unless it is unset or empty. */
  public @Nullable String variable(String name) {
    String value = environment.get(name);
    return value == null || value.isEmpty() ? null : value;
  }

  /** The longest line: that of the screen, or else of the variable COLUMNS. */
  public int width() {
    String given = variable("COLUMNS");
    int usual =
        given != null && given.matches("\\d{1,4}") ? Integer.parseInt(given) : WITHOUT_SCREEN;
    return Math.max(NARROWEST, columns > 0 ? columns : usual);
  }

  private Stream<String> lines(String text) {
    return text.lines()
        .flatMap(line -> Stream.of(TerminalText.flowed(line, width()).split("\n", -1)));
  }

  /** Prints part of the result. */
  public void print(String text) {
    lines(text).forEach(out::println);
    out.flush();
  }

  /** Tells the user something that is no part of the result. */
  public void note(String text) {
    lines(text).map(TerminalText::printable).forEach(err::println);
    err.flush();
  }
}
