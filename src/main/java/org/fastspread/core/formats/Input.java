package org.fastspread.core.formats;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.LimitException;
import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;

/** One unpacked file being read: its text, the user's options, and where messages go. */
final class Input implements Closeable {
  private static final int HEAD_CHARACTERS = 1 << 16;

  private final Source source;
  private final LoadOptions options;
  private final Monitor monitor;
  private final Warnings warnings;
  private final List<Closeable> opened = new ArrayList<>();
  private @Nullable Encoding encoding;
  private @Nullable String head;
  private double progress;
  private String hint = "";

  Input(Source source, LoadOptions options, Monitor monitor, Warnings warnings) {
    this.source = source;
    this.options = options;
    this.monitor = monitor;
    this.warnings = warnings;
  }

  /** Another file of the same load, which is closed with this one. */
  Input part(Source other, boolean showsProgress) {
    return closing(
        new Input(other, options, showsProgress ? monitor : monitor.slice(0, 0), warnings));
  }

  Source source() {
    return source;
  }

  LoadOptions options() {
    return options;
  }

  Monitor monitor() {
    return monitor;
  }

  Warnings warnings() {
    return warnings;
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  /** Warns of a choice that may also be the cause of any later error. */
  void warnAndHint(String sentence) {
    warn(sentence);
    hint = " " + sentence;
  }

  boolean hasExtension(String... extensions) {
    String name = source.name().toLowerCase(Locale.ROOT);
    return Arrays.stream(extensions).anyMatch(extension -> name.endsWith("." + extension));
  }

  /** The text from its start. Closing this input closes the reader. */
  Reader reader() throws IOException {
    if (encoding == null) {
      encoding = Encoding.of(this);
    }
    double size = (double) encoding.size();
    InputStream bytes =
        new MeteredStream(
            closing(source.open()),
            source.name(),
            count -> {
              monitor.checkCancelled();
              progress = Math.max(progress, Math.min(1, count / size));
              monitor.progress(progress);
            });
    return encoding.decode(bytes);
  }

  Lines lines() throws IOException {
    return new Lines(this, reader());
  }

  /** The start of the text, with line feeds as its only line ends. */
  String head() throws IOException {
    if (head == null) {
      CharBuffer start = CharBuffer.allocate(HEAD_CHARACTERS);
      Reader reader = reader();
      int read = 0;
      while (read >= 0 && start.hasRemaining()) {
        read = reader.read(start);
      }
      head = start.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    }
    return head;
  }

  /** The cause continues the sentence. Line 0 blames the whole file. */
  InvalidInputException error(int line, String cause) {
    return new InvalidInputException(place(line) + cause + hint);
  }

  InvalidInputException error(String cause) {
    return error(0, cause);
  }

  /** Blames a key, which by convention comes first. */
  InvalidInputException keyError(String key, String cause) {
    return new InvalidInputException("`%s` %s (%s)".formatted(key, cause, source.name()));
  }

  LimitException overLimit(int line, long limit, String what) {
    return new LimitException(
        place(line) + "the limit of %s %s is exceeded.".formatted(Words.number(limit), what));
  }

  String place(int line) {
    return source.name() + (line > 0 ? ", line " + line : "") + ": ";
  }

  <T extends Closeable> T closing(T resource) {
    opened.add(resource);
    return resource;
  }

  @Override
  public void close() throws IOException {
    for (Closeable resource : opened) {
      resource.close();
    }
  }
}
