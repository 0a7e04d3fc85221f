package org.fastspread.core.formats.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a file's bytes stand for text. One pass over the whole file settles it, since the first
 * accent may come in the last line.
 *
 * @param charset null for text that is not UTF-8 throughout, and is taken to be from Windows
 * @param markLength the bytes of the byte-order mark
 */
record Encoding(@Nullable Charset charset, int markLength, long size) {

  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  /** The bytes of a file, and the first line that is not valid in the charset, or 0. */
  private record Scan(long size, int badLine) {}

  static Encoding of(Input input) throws IOException {
    byte[] head = input.source().head(1024);
    for (Charset charset : MARKED) {
      byte[] mark = "\ufeff".getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(head, Math.min(head.length, mark.length)))) {
        return checked(input, charset, mark.length);
      }
    }
    Charset given = input.options().dialect().encoding();
    Charset known = given != null ? given : evident(head);
    if (known != null) {
      return checked(input, known, 0);
    }
    Scan scan = scan(input, UTF_8);
    if (scan.badLine == 0) {
      return new Encoding(UTF_8, 0, scan.size);
    }
    input.warn(
        input.place(scan.badLine)
            + "what is not valid UTF-8 was read as Windows-1252. If names look wrong, set `encoding`.");
    return new Encoding(null, 0, scan(input, ISO_8859_1).size);
  }

  /** The text of the file, given its bytes from the start. */
  Reader decode(InputStream bytes) throws IOException {
    bytes.skipNBytes(markLength);
    return charset == null ? new MixedTextReader(bytes) : new InputStreamReader(bytes, charset);
  }

  /** UTF-16 shows in its zero bytes, and XML may declare a code page. */
  private static @Nullable Charset evident(byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > head.length / 16 + 1 && Math.min(zeros[0], zeros[1]) <= most / 8) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    Matcher declared = DECLARED.matcher(new String(head, ISO_8859_1));
    if (!declared.lookingAt() || !Charset.isSupported(declared.group(1))) {
      return null;
    }
    Charset charset = Charset.forName(declared.group(1));
    // A declaration that can be read as ASCII is not in UTF-16, whatever it claims.
    return charset.name().startsWith("UTF") || charset.name().equals("US-ASCII") ? null : charset;
  }

  private static Encoding checked(Input input, Charset charset, int markLength) throws IOException {
    Scan scan = scan(input, charset);
    if (scan.badLine > 0) {
      throw input.error(
          scan.badLine,
          "the bytes are not valid %s. Save the file as UTF-8, or set `encoding`."
              .formatted(charset));
    }
    return new Encoding(charset, markLength, scan.size);
  }

  private static Scan scan(Input input, Charset charset) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(1 << 14);
    CharBuffer text = CharBuffer.allocate(1 << 16);
    long size = 0;
    int line = 1;
    char previous = 0;
    char first = 0;
    long lineLength = 0;
    ByteSource source = input.source();
    try (InputStream in =
        new MeteredStream(
            source.open(), source.name(), unused -> input.monitor().checkCancelled())) {
      for (boolean ended = false; !ended; ) {
        int read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        ended = read < bytes.remaining();
        size += read;
        bytes.position(bytes.position() + read).flip();
        CoderResult result = decoder.decode(bytes, text.clear(), ended);
        char[] chars = text.array();
        for (int i = 0, end = text.position(); i < end; i++) {
          char c = chars[i];
          first = first > ' ' && first != 0xfeff ? first : c;
          lineLength = c == '\r' || c == '\n' ? 0 : lineLength + 1;
          if (c == '\r' || (c == '\n' && previous != '\r')) {
            line++;
          } else if (c == 0) {
            throw input.error(
                line,
                "this is binary data, not text. Save the network as CSV, .xlsx, GraphML or another"
                    + " format that can be loaded.");
          }
          previous = c;
        }
        // XML may stand in one line, and has a limit of its own.
        if (lineLength > Limits.MAX_LINE_LENGTH && first != '<') {
          throw input.overLimit(line, Limits.MAX_LINE_LENGTH, "characters in a line");
        }
        if (result.isError()) {
          return new Scan(size, line);
        }
        bytes.compact();
      }
    }
    return new Scan(size, 0);
  }
}
