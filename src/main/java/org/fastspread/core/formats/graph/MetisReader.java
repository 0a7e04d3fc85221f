package org.fastspread.core.formats.graph;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Lines;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.values.AttributeText;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.formats.values.Splitter;
import org.fastspread.core.network.Attribute;
import org.jspecify.annotations.Nullable;

/** METIS: after the numbers of nodes and links, line k lists the neighbours of node k. */
public final class MetisReader {
  private static final Pattern FLAGS = Pattern.compile("[01]{0,3}");

  /**
   * The first line.
   *
   * @param leading the sizes and weights of a node, which come before its neighbours
   */
  private record Header(long nodes, long links, boolean weighted, boolean sized, int leading) {
    static @Nullable Header of(@Nullable String line) {
      Row row = new Row(0, Splitter.BLANKS.splitLoosely(line == null ? "" : line));
      if (row.width() < 2
          || row.width() > 4
          || row.cells().stream().anyMatch(cell -> Numbers.natural(cell) < 0)
          || !FLAGS.matcher(row.cell(2)).matches()
          || Numbers.natural(row.cell(3)) > Limits.MAX_ATTRIBUTES) {
        return null;
      }
      long flags = Math.max(0, Numbers.natural(row.cell(2)));
      int nodeWeights = flags / 10 % 10 == 1 ? (int) Math.max(1, Numbers.natural(row.cell(3))) : 0;
      return new Header(
          Numbers.natural(row.cell(0)),
          Numbers.natural(row.cell(1)),
          flags % 10 == 1,
          flags >= 100,
          nodeWeights + (flags >= 100 ? 1 : 0));
    }

    int step() {
      return weighted ? 2 : 1;
    }

    boolean fits(List<String> cells) {
      return cells.size() >= leading && (cells.size() - leading) % step() == 0;
    }
  }

  private MetisReader() {}

  /**
   * METIS has no signature, so the whole file must agree with its first line, and list each link at
   * both ends. An edge list fails this within its first lines, as a rule.
   */
  public static boolean recognises(Input input) throws IOException {
    Lines lines = input.lines();
    Header header = Header.of(lines.nextContent('%'));
    if (header == null || input.hasExtension("metis")) {
      return input.hasExtension("metis");
    }
    long node = 0;
    long arcs = 0;
    long balance = 0;
    for (List<String> cells = next(lines); cells != null; cells = next(lines)) {
      if (++node > header.nodes ? !cells.isEmpty() : !header.fits(cells)) {
        return false;
      }
      for (int k = header.leading; k < cells.size(); k += header.step()) {
        long other = Numbers.natural(cells.get(k));
        if (other < 1 || other > header.nodes || ++arcs > 2 * header.links) {
          return false;
        }
        balance +=
            Long.signum(other - node) * mix(Math.min(node, other) << 32 | Math.max(node, other));
      }
    }
    boolean whole = arcs == 2 * header.links && balance == 0 && arcs > 0;
    return whole || (input.hasExtension("graph") && node >= header.nodes);
  }

  public static void read(Input input, NetworkDraft draft) throws IOException {
    Lines lines = input.lines();
    Header header = Header.of(lines.nextContent('%'));
    if (header == null) {
      throw input.error(
          lines.number(),
          "a METIS file starts with the numbers of nodes and links, and perhaps flags such as 001.");
    }
    draft.numberedNodes(header.nodes, lines.number());
    Numbers numbers = Numbers.withPoint(input);
    int node = 0;
    long arcs = 0;
    for (List<String> cells = next(lines); cells != null; cells = next(lines)) {
      int line = lines.number();
      if (node == header.nodes && cells.isEmpty()) {
        continue;
      } else if (node == header.nodes || !header.fits(cells) || cells.size() > Limits.MAX_COLUMNS) {
        throw input.error(
            line,
            node == header.nodes
                ? "there are more lines than the first line announces nodes."
                : "the number of values does not fit the flags of the first line.");
      }
      for (int k = 0; k < header.leading; k++) {
        int number = header.sized ? k : k + 1;
        Attribute value = AttributeText.typed("long", cells.get(k));
        if (value != null) {
          draft.attribute(
              node, number == 0 ? "size" : number == 1 ? "weight" : "weight" + number, value, line);
        }
      }
      for (int k = header.leading; k < cells.size(); k += header.step(), arcs++) {
        long other = Numbers.natural(cells.get(k));
        if (other < 1 || other > header.nodes) {
          throw input.error(
              line,
              "%s is not the number of a node, from 1 to %s."
                  .formatted(Phrases.quote(cells.get(k)), header.nodes));
        }
        boolean weighted = header.weighted && input.options().links().weighted();
        draft.link(
            node, (int) other - 1, weighted ? numbers.weight(cells.get(k + 1), line) : 1, line);
      }
      node++;
    }
    if (arcs != 2 * header.links && node < header.nodes) {
      throw input.error(
          lines.number(),
          "the file ends after %s of %s. It may be cut short."
              .formatted(Phrases.number(node), Phrases.count(header.nodes, "node")));
    } else if (arcs != 2 * header.links) {
      input.warn(
          "The first line announces %s, each at both its ends, but %s are listed."
              .formatted(Phrases.count(header.links, "link"), Phrases.count(arcs, "end")));
    }
  }

  /** An empty line is a node without neighbours. */
  private static @Nullable List<String> next(Lines lines) throws IOException {
    String line = lines.next();
    while (line != null && line.stripLeading().startsWith("%")) {
      line = lines.next();
    }
    return line == null ? null : Splitter.BLANKS.splitLoosely(line);
  }

  private static long mix(long pair) {
    long mixed = pair * 0x9e3779b97f4a7c15L;
    return (mixed ^ mixed >>> 29) * 0xbf58476d1ce4e5b9L;
  }
}
