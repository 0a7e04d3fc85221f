package org.fastspread.core.formats.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * Reads as UTF-8 what is valid UTF-8, and every other byte as Windows-1252. Windows text is hardly
 * ever valid UTF-8 by chance, so this reads both, and files that were joined from the two.
 */
final class MixedTextReader extends Reader {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final InputStream in;
  private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 13);
  private final CharBuffer text = CharBuffer.allocate(1 << 13).flip();
  private boolean ended;

  MixedTextReader(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (!text.hasRemaining()) {
      if (ended) {
        return -1;
      }
      fill();
    }
    int count = Math.min(length, text.remaining());
    text.get(buffer, offset, count);
    return count;
  }

  private void fill() throws IOException {
    int read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    ended = read < bytes.remaining();
    bytes.position(bytes.position() + read).flip();
    text.clear();
    while (decoder.decode(bytes, text, ended).isError()) {
      byte stray = bytes.get();
      char c = new String(new byte[] {stray}, WINDOWS).charAt(0);
      // Five bytes have no character. They stay distinct, so that different ids do too.
      text.put(c == '\ufffd' ? (char) (stray & 0xff) : c);
    }
    bytes.compact();
    text.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
