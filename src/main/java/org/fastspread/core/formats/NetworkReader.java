package org.fastspread.core.formats;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Objects;
import org.fastspread.core.formats.archive.Archives;
import org.fastspread.core.formats.doubts.IdDoubts;
import org.fastspread.core.formats.doubts.LinkDoubts;
import org.fastspread.core.formats.doubts.WeightDoubts;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Warnings;
import org.fastspread.core.formats.places.DistanceLinks;
import org.fastspread.core.formats.table.NodeTableReader;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;

/**
 * Reads a network from a file in any of the {@linkplain org.fastspread.core.formats.input.Format
 * formats}.
 */
public final class NetworkReader {
  private NetworkReader() {}

  /**
   * Reads the whole file, or throws.
   *
   * @throws InvalidInputException with file, line and cause, if the file is faulty or ambiguous
   * @throws LimitException if it exceeds one of the {@code Limits}, or the memory
   */
  public static AttributedNetwork read(ByteSource source, LoadOptions options, Monitor monitor) {
    return inspect(source, options, monitor).read();
  }

  /** Like {@link #read}, and also tells how the file was read. */
  public static Inspection inspect(ByteSource source, LoadOptions options, Monitor monitor) {
    ByteSource named = options.filename() != null ? source.named(options.filename()) : source;
    Warnings warnings = new Warnings();
    monitor.phase("Reading the file");
    try (Input input =
        new Input(
            Archives.unpack(named, options.entry(), monitor, warnings),
            options,
            monitor.slice(0, 0.8),
            warnings)) {
      NetworkDraft draft = new NetworkDraft(input);
      FormatReader.read(input, draft);
      draft.layout().refuseKeys(input);
      draft.layout().unusedKeys(options).ifPresent(warnings::add);
      addNodeTable(options, draft, monitor, warnings);
      Network network = draft.build();
      IdDoubts.raise(input, draft, network);
      LinkDoubts.raise(input, draft, network);
      WeightDoubts.raise(input, draft, network);
      if (options.links().areDistances()) {
        network = DistanceLinks.weigh(input, draft, network);
      }
      monitor.progress(1);
      List<Doubt> open =
          warnings.doubts().stream()
              .filter(doubt -> !options.checks().confirmed().contains(doubt.kind()))
              .toList();
      return new Inspection(
          named.name(),
          new AttributedNetwork(network, draft.attributes(), warnings.sentences(), open),
          draft.layout(),
          draft.reading(),
          draft.ids());
    } catch (IOException e) {
      throw unreadable(named, e);
    }
  }

  private static void addNodeTable(
      LoadOptions given, NetworkDraft draft, Monitor monitor, Warnings warnings) {
    LoadOptions.Nodes nodes = given.nodes();
    ByteSource table = nodes.table();
    if (table == null) {
      return;
    }
    // The keys about text and columns describe the network's file, and not this one.
    LoadOptions options =
        new LoadOptions(
            null,
            null,
            null,
            LoadOptions.Dialect.AUTO,
            LoadOptions.LinkOptions.AUTO,
            draft.layout() == Layout.PLACES
                ? new LoadOptions.Nodes(null, null, null, table, nodes.tableId())
                : nodes,
            LoadOptions.Places.AUTO,
            given.checks());
    try (Input input =
        new Input(
            Archives.unpack(table, null, monitor, warnings),
            options,
            monitor.slice(0.8, 0.85),
            warnings)) {
      NodeTableReader.read(input, draft);
    } catch (IOException e) {
      throw unreadable(table, e);
    }
  }

  private static InvalidInputException unreadable(ByteSource source, IOException e) {
    // The message of a file system's exception holds the path, which is the server's own business.
    return new InvalidInputException(
        e instanceof FileSystemException
            ? source.name() + ": it does not exist, or may not be read."
            : "%s: it is damaged or cut short (%s)."
                .formatted(
                    source.name(),
                    Objects.requireNonNullElse(e.getMessage(), "it ends too early")));
  }
}
