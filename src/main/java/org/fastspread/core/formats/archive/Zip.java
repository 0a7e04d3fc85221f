package org.fastspread.core.formats.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.MeteredStream;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.LimitException;

/** The members of a zip file, read through its directory and checked against their checksums. */
public final class Zip {
  /** The member that makes a zip file a spreadsheet. */
  public static final String WORKBOOK = "xl/workbook.xml";

  private static final Set<Integer> METHODS =
      Stream.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2)
          .map(ZipMethod::getCode)
          .collect(Collectors.toUnmodifiableSet());

  private final ByteSource source;
  private final List<String> names;

  public Zip(ByteSource source) throws IOException {
    this.source = source;
    try (ZipFile zip = open()) {
      names =
          Collections.list(zip.getEntries()).stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipArchiveEntry::getName)
              .toList();
    }
  }

  public static boolean startsLikeOne(byte[] head) {
    return head.length >= 4
        && head[0] == 'P'
        && head[1] == 'K'
        && (head[2] == 3 || head[2] == 5)
        && head[3] == head[2] + 1;
  }

  public List<String> names() {
    return names;
  }

  public ByteSource member(String name) {
    return new ByteSource(name, () -> openMember(name), null);
  }

  private InputStream openMember(String name) throws IOException {
    ZipFile zip = open();
    try {
      ZipArchiveEntry entry = zip.getEntry(name);
      if (entry == null) {
        throw new IOException("the part %s is missing".formatted(Phrases.quote(name)));
      }
      if (!zip.canReadEntryData(entry) || !METHODS.contains(entry.getMethod())) {
        throw new InvalidInputException(
            "%s: %s has a password or an unusual compression. Unpack it first."
                .formatted(source.name(), Phrases.quote(name)));
      }
      MeteredStream.checkSize(name, entry.getSize());
      return new Member(zip, entry);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  private ZipFile open() throws IOException {
    SeekableByteChannel own = source.openChannel();
    SeekableByteChannel channel =
        own != null ? own : new SeekableInMemoryByteChannel(wholeSource());
    try {
      return ZipFile.builder().setSeekableByteChannel(channel).setIgnoreLocalFileHeader(true).get();
    } catch (IOException | IllegalArgumentException e) {
      channel.close();
      throw new IOException("the directory of the zip file cannot be read", e);
    }
  }

  /** A zip inside another archive has to be held in memory, since its directory is at its end. */
  private byte[] wholeSource() throws IOException {
    int most = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 16);
    byte[] bytes = source.head(most);
    if (bytes.length == most) {
      throw new LimitException(
          source.name() + ": it is too large to be read inside another archive. Unpack it first.");
    }
    return bytes;
  }

  private static final class Member extends CheckedInputStream {
    private final ZipFile zip;
    private final long checksum;

    Member(ZipFile zip, ZipArchiveEntry entry) throws IOException {
      super(zip.getInputStream(entry), new CRC32());
      this.zip = zip;
      this.checksum = entry.getCrc();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      if (read < 0 && getChecksum().getValue() != checksum) {
        throw new IOException("a checksum is wrong");
      }
      return read;
    }

    @Override
    public void close() throws IOException {
      try (zip) {
        super.close();
      }
    }
  }
}
