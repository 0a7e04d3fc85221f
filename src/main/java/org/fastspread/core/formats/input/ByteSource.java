package org.fastspread.core.formats.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** Bytes that can be read any number of times: a file, an upload, or a member of an archive. */
public final class ByteSource {
  /** Opens something anew on each call. */
  public interface Opener<T> {
    T open() throws IOException;
  }

  private final String name;
  private final Opener<InputStream> stream;
  private final @Nullable Opener<SeekableByteChannel> channel;

  public ByteSource(
      String name, Opener<InputStream> stream, @Nullable Opener<SeekableByteChannel> channel) {
    this.name = name;
    this.stream = stream;
    this.channel = channel;
  }

  /** Messages name the file, but never its folder. */
  public static ByteSource of(Path file) {
    return new ByteSource(
        String.valueOf(file.getFileName()),
        () -> Files.newInputStream(file),
        () -> Files.newByteChannel(file));
  }

  /** The bytes are not copied. */
  public static ByteSource of(byte[] bytes) {
    return new ByteSource(
        "The file",
        () -> new ByteArrayInputStream(bytes),
        () -> new SeekableInMemoryByteChannel(bytes));
  }

  /** The same bytes under the name that messages use and whose extension hints at the format. */
  public ByteSource named(String newName) {
    return new ByteSource(newName, stream, channel);
  }

  public String name() {
    return name;
  }

  public InputStream open() throws IOException {
    return stream.open();
  }

  /** Random access, which a source inside compression or an archive lacks. */
  public @Nullable SeekableByteChannel openChannel() throws IOException {
    return channel == null ? null : channel.open();
  }

  public byte[] head(int length) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(length);
    }
  }
}
