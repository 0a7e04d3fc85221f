package org.fastspread.app.cli.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import org.fastspread.app.cli.print.Terminal;
import org.fastspread.app.cli.print.TerminalText;
import org.fastspread.app.client.Json;

/**
 * A file on this machine, read and ready to be sent to the database, wherever that is.
 *
 * @param stem the file's name without its extensions
 * @param digest stands for the content and for every key that says how to read it
 */
public record NetworkFile(Path path, String stem, byte[] content, CallKeys keys, String digest) {
  private static final String EXTENSIONS =
      "(?i)(?<=.)(\\.[a-z][a-z0-9]{0,7})?(\\.(gz|bz2|xz|zip|tar|tgz))*$";
  private static final int MAX_STEM_LENGTH = 180;

  public static NetworkFile read(Path path, FileOptions options, Terminal terminal) {
    byte[] content = InputFile.read(path, terminal);
    CallKeys keys = options.keys();
    Path nodeTable = options.nodeTable;
    String stem = "network";
    if (!InputFile.isStandardInput(path)) {
      String filename = Objects.requireNonNull(path.getFileName()).toString();
      keys.put("filename", filename);
      stem = filename.replaceFirst(EXTENSIONS, "");
      Path beside = path.resolveSibling(stem + ".nodes.csv");
      if (nodeTable == null && !options.noNodeTable && Files.isRegularFile(beside)) {
        terminal.note("Using the node table " + beside + " (--no-node-table ignores it).");
        nodeTable = beside;
      }
    }
    if (nodeTable != null) {
      keys.put("nodeTable", InputFile.read(nodeTable, terminal));
    }
    stem =
        TerminalText.printable(stem.substring(0, Math.min(stem.length(), MAX_STEM_LENGTH))).strip();
    return new NetworkFile(
        path, stem.isEmpty() ? "network" : stem, content, keys, digest(content, keys));
  }

  private static String digest(byte[] content, CallKeys keys) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(Json.of(keys.value()).toString().getBytes(UTF_8));
      return HexFormat.of().formatHex(digest.digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
