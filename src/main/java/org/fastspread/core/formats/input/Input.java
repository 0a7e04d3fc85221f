package org.fastspread.core.formats.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.LimitException;
import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;

/** One unpacked file being read: its text, the user's options, and where messages go. */
public final class Input implements Closeable {
  private static final int HEAD_CHARACTERS = 1 << 16;

  private final ByteSource source;
  private final LoadOptions options;
  private final Monitor monitor;
  private final Warnings warnings;
  private final List<Closeable> opened = new ArrayList<>();
  private @Nullable Encoding encoding;
  private @Nullable String head;
  private double progress;
  private String hint = "";
  private String unit = "line";

  public Input(ByteSource source, LoadOptions options, Monitor monitor, Warnings warnings) {
    this.source = source;
    this.options = options;
    this.monitor = monitor;
    this.warnings = warnings;
  }

  /** Another file of the same load, which is closed with this one. */
  public Input part(ByteSource other, boolean showsProgress) {
    return closing(
        new Input(other, options, showsProgress ? monitor : monitor.slice(0, 0), warnings));
  }

  public ByteSource source() {
    return source;
  }

  public LoadOptions options() {
    return options;
  }

  public Monitor monitor() {
    return monitor;
  }

  public Warnings warnings() {
    return warnings;
  }

  public void warn(String sentence) {
    warnings.add(sentence);
  }

  public void doubt(Doubt doubt) {
    warnings.add(doubt);
  }

  /** What the numbers in messages count: lines, or where a file has none to speak of, records. */
  public String unit() {
    return unit;
  }

  public void countIn(String newUnit) {
    unit = newUnit;
  }

  /** Warns of a choice that may also be the cause of any later error. */
  public void warnAndHint(String sentence) {
    warn(sentence);
    hint = " " + sentence;
  }

  public boolean hasExtension(String... extensions) {
    String name = source.name().toLowerCase(Locale.ROOT);
    return Arrays.stream(extensions).anyMatch(extension -> name.endsWith("." + extension));
  }

  /** The text from its start. Closing this input closes the reader. */
  public Reader reader() throws IOException {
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

  public Lines lines() throws IOException {
    return new Lines(this, reader());
  }

  /** The start of the text, with line feeds as its only line ends. */
  public String head() throws IOException {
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
  public InvalidInputException error(int line, String cause) {
    return new InvalidInputException(place(line) + cause + hint);
  }

  public InvalidInputException error(String cause) {
    return error(0, cause);
  }

  /** Blames a key, which by convention comes first. */
  public InvalidInputException keyError(String key, String cause) {
    return new InvalidInputException("`%s` %s (%s)".formatted(key, cause, source.name()));
  }

  public LimitException overLimit(int line, long limit, String what) {
    return new LimitException(
        place(line) + "the limit of %s %s is exceeded.".formatted(Phrases.number(limit), what));
  }

  public String place(int line) {
    return source.name() + (line > 0 ? ", " + unit + " " + line : "") + ": ";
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
