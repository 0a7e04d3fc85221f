package org.fastspread.core.formats.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.fastspread.core.support.LimitException;

/** Counts the bytes read, reports the count, and stops at the limit. */
public final class MeteredStream extends InputStream {
  private final InputStream in;
  private final String name;
  private final LongConsumer listener;
  private long count;

  public MeteredStream(InputStream in, String name, LongConsumer listener) {
    this.in = in;
    this.name = name;
    this.listener = listener;
  }

  public static void checkSize(String name, long bytes) {
    if (bytes > Limits.MAX_BYTES) {
      throw new LimitException(
          "%s: the limit of %s bytes after decompression is exceeded."
              .formatted(name, Phrases.number(Limits.MAX_BYTES)));
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    count += Math.max(read, 0);
    checkSize(name, count);
    listener.accept(count);
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
