package org.fastspread.core.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** Bytes that can be read any number of times: a file, an upload, or a member of an archive. */
public final class Source {
  /** Opens something anew on each call. */
  interface Opener<T> {
    T open() throws IOException;
  }

  private final String name;
  private final Opener<InputStream> stream;
  private final @Nullable Opener<SeekableByteChannel> channel;

  Source(String name, Opener<InputStream> stream, @Nullable Opener<SeekableByteChannel> channel) {
    this.name = name;
    this.stream = stream;
    this.channel = channel;
  }

  /** Messages name the file, but never its folder. */
  public static Source of(Path file) {
    return new Source(
        String.valueOf(file.getFileName()),
        () -> Files.newInputStream(file),
        () -> Files.newByteChannel(file));
  }

  /** The bytes are not copied. */
  public static Source of(byte[] bytes) {
    return new Source(
        "The file",
        () -> new ByteArrayInputStream(bytes),
        () -> new SeekableInMemoryByteChannel(bytes));
  }

  /** The same bytes under the name that messages use and whose extension hints at the format. */
  public Source named(String newName) {
    return new Source(newName, stream, channel);
  }

  String name() {
    return name;
  }

  InputStream open() throws IOException {
    return stream.open();
  }

  /** Random access, which a source inside compression or an archive lacks. */
  @Nullable SeekableByteChannel openChannel() throws IOException {
    return channel == null ? null : channel.open();
  }

  byte[] head(int length) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(length);
    }
  }
}
