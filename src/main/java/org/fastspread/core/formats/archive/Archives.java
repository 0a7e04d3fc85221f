package org.fastspread.core.formats.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.MeteredStream;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.input.Warnings;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.LimitException;
import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;

/** Takes off gzip, bzip2, zip and tar, recognised by content. Nothing is written to disk. */
public final class Archives {
  private static final int MOST_MEMBERS = 100_000;
  private static final Pattern SUFFIX = Pattern.compile("(?i)\\.(gz|gzip|bz2)$");

  /** How files start that hold networks in ways that cannot be read. */
  private static final Map<String, String> FOREIGN =
      Map.of(
          "\u00d0\u00cf\u0011\u00e0",
              "an old or password-protected Excel file. Save it as .xlsx without a password, or as"
                  + " CSV",
          "\u00fd7zXZ", "compressed with xz. Unpack it first",
          "(\u00b5/\u00fd", "compressed with Zstandard. Unpack it first",
          "7z\u00bc\u00af", "a 7-Zip archive. Unpack it first",
          "Rar!\u001a", "a RAR archive. Unpack it first");

  private Archives() {}

  /** The file inside all layers. A workbook is a zip too, and stays as it is. */
  public static ByteSource unpack(
      ByteSource outer, @Nullable String entry, Monitor monitor, Warnings warnings)
      throws IOException {
    ByteSource source = outer;
    String wanted = entry;
    for (int layer = 0; layer <= Limits.MAX_LAYERS; layer++) {
      ByteSource packed = source;
      byte[] head = packed.head(512);
      String start = new String(head, StandardCharsets.ISO_8859_1);
      String name = SUFFIX.matcher(packed.name()).replaceFirst("");
      if (GzipCompressorInputStream.matches(head, head.length)) {
        source =
            new ByteSource(
                name,
                () -> wrap(packed, monitor, in -> new GzipCompressorInputStream(in, true)),
                null);
      } else if (start.startsWith("BZh") && start.startsWith("1AY&SY", 4)) {
        source =
            new ByteSource(
                name,
                () -> wrap(packed, monitor, in -> new BZip2CompressorInputStream(in, true)),
                null);
      } else if (TarArchiveInputStream.matches(head, head.length)) {
        String member = ArchiveMembers.choose(name, tarMembers(packed, monitor), wanted, warnings);
        source = new ByteSource(member, () -> wrap(packed, monitor, in -> tarAt(in, member)), null);
        wanted = null;
      } else if (Zip.startsLikeOne(head) && !new Zip(packed).names().contains(Zip.WORKBOOK)) {
        Zip zip = new Zip(packed);
        source = zip.member(ArchiveMembers.choose(name, zip.names(), wanted, warnings));
        wanted = null;
      } else {
        return plain(packed, start, wanted);
      }
    }
    throw new LimitException(
        "%s: the limit of %s layers of compression and archives is exceeded."
            .formatted(outer.name(), Limits.MAX_LAYERS));
  }

  private static ByteSource plain(ByteSource source, String start, @Nullable String entry) {
    FOREIGN.forEach(
        (magic, what) -> {
          if (start.startsWith(magic)) {
            throw new InvalidInputException("%s: it is %s.".formatted(source.name(), what));
          }
        });
    if (entry != null) {
      throw new InvalidInputException(
          "`entry` is %s, but the file is not an archive.".formatted(Phrases.quote(entry)));
    }
    return source;
  }

  private interface Layer {
    InputStream over(InputStream in) throws IOException;
  }

  /** Every layer is metered, since an inner one may yield nothing while an outer one swells. */
  private static InputStream wrap(ByteSource source, Monitor monitor, Layer layer)
      throws IOException {
    InputStream in =
        new BufferedInputStream(
            new MeteredStream(source.open(), source.name(), unused -> monitor.checkCancelled()),
            1 << 16);
    try {
      return layer.over(in);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private static List<String> tarMembers(ByteSource source, Monitor monitor) throws IOException {
    List<String> names = new ArrayList<>();
    try (InputStream in = wrap(source, monitor, plain -> plain)) {
      TarArchiveInputStream tar = new TarArchiveInputStream(in, "UTF-8");
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.isFile() && !entry.isLink() && !entry.isSymbolicLink()) {
          names.add(entry.getName());
        }
        if (names.size() > MOST_MEMBERS) {
          throw new LimitException(
              "%s: the limit of %s files in an archive is exceeded."
                  .formatted(source.name(), Phrases.number(MOST_MEMBERS)));
        }
      }
      // The checksum of the compression around the archive comes at its very end.
      in.transferTo(OutputStream.nullOutputStream());
    }
    return names;
  }

  private static InputStream tarAt(InputStream in, String member) throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(in, "UTF-8");
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      if (entry.getName().equals(member)) {
        return tar;
      }
    }
    throw new IOException("it changed while it was read");
  }
}
