package org.fastspread.core.formats;

import java.io.IOException;
import java.util.zip.GZIPInputStream;
import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;

final class Archives {
  private Archives() {}

  static Source unpack(Source source, @Nullable String entry, Monitor monitor) throws IOException {
    byte[] head = source.head(2);
    return head.length == 2 && head[0] == 0x1f && head[1] == (byte) 0x8b
        ? new Source(
            source.name().replaceFirst("\\.gz$", ""),
            () -> new GZIPInputStream(source.open()),
            null)
        : source;
  }
}
