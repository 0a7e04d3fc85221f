package org.fastspread.core.formats.draft;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.MissingMarks;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Merge;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.network.Remedy;
import org.fastspread.core.support.LimitException;

/** The network so far. It keeps to the limits, and to the memory there is. */
public final class NetworkDraft {
  /** The handle of an end that is missing. A record with it makes no link. */
  public static final int MISSING = -1;

  /** Bytes at the peak, while the network is built. */
  private static final int NODE_BYTES = 140;

  private static final int RECORD_BYTES = 72;
  private static final int ATTRIBUTE_BYTES = 160;
  private static final int DIRECT_NUMBERS = 1 << 21;

  private final Input input;
  private final LoadOptions.Checks checks;
  private final double[] missingWeights;
  private final NetworkBuilder builder = new NetworkBuilder();
  private final List<String> ids = new ArrayList<>();
  private final Map<String, Map<String, Attribute>> attributes = new HashMap<>();
  private final Map<String, String> attributeNames = new HashMap<>();
  private final long budget = Runtime.getRuntime().maxMemory() / 5 * 3;

  /** One more than the handle of each small number. Most ids are such, and hashing them is slow. */
  private int[] byNumber = new int[0];

  private long bytes;
  private final Reading reading = new Reading();
  private int[] firstLines = new int[16];
  private boolean undirected;
  private Layout layout = Layout.NEIGHBOUR_LISTS;

  public NetworkDraft(Input input) {
    this.input = input;
    checks = input.options().checks();
    missingWeights =
        Objects.requireNonNullElse(checks.missingValues(), Set.<String>of()).stream()
            .mapToDouble(Numbers::approximate)
            .filter(value -> value > 0)
            .toArray();
  }

  /**
   * Like {@link #node}, for the end of a link: a mark of a missing value gives {@link #MISSING}.
   */
  public int end(String id, int line) {
    return isMissing(id, line) ? MISSING : node(id, line);
  }

  /** Whether an id marks a missing value. If so, that is noted. */
  public boolean isMissing(String id, int line) {
    boolean missing = id.isEmpty() || MissingMarks.contains(input.options(), id);
    if (missing) {
      input.warnings().sightings(DoubtKind.MISSING_IDS).add(line, id);
    }
    return missing;
  }

  /** An id as it is stored. */
  public String spelling(String id) {
    int lacking = checks.idDigits() - id.length();
    return lacking > 0 && Numbers.natural(id) >= 0 ? "0".repeat(lacking) + id : normal(id);
  }

  /** Declares a node, if new, and returns its handle. Handles count up from 0. */
  public int node(String id, int line) {
    long number = id.startsWith("0") ? -1 : Numbers.natural(id);
    if (number < 0 || number >= DIRECT_NUMBERS) {
      return lookUp(spelling(id), line);
    }
    int at = (int) number;
    if (at >= byNumber.length) {
      byNumber = Arrays.copyOf(byNumber, 2 * Integer.highestOneBit(at));
    }
    if (byNumber[at] == 0) {
      byNumber[at] = lookUp(spelling(id), line) + 1;
    }
    return byNumber[at] - 1;
  }

  private int lookUp(String id, int line) {
    int handle = builder.node(id);
    if (handle == ids.size()) {
      if (id.length() > Limits.MAX_ID_LENGTH) {
        throw input.overLimit(line, Limits.MAX_ID_LENGTH, "characters in an id");
      }
      ids.add(id);
      firstLines = handle < firstLines.length ? firstLines : Arrays.copyOf(firstLines, 2 * handle);
      firstLines[handle] = line;
      expectNodes(ids.size(), line);
      reserve(NODE_BYTES + 2L * id.length(), line);
    }
    return handle;
  }

  /** A node of a two-mode network, whose sides may use the same ids. */
  public int sidedNode(boolean left, String id, int line) {
    return isMissing(id, line) ? MISSING : node((left ? "left:" : "right:") + spelling(id), line);
  }

  /** Declares the nodes 1 to count in an empty draft, so that node k has the handle k − 1. */
  public void numberedNodes(long count, int line) {
    expectNodes(count, line);
    for (int node = 1; node <= count; node++) {
      node(Integer.toString(node), line);
      if (node % 4096 == 0) {
        input.monitor().checkCancelled();
      }
    }
  }

  /** Refuses at once a number of nodes that a file announces and that is too large. */
  public void expectNodes(long count, int line) {
    if (count > Limits.MAX_NODES) {
      throw input.overLimit(line, Limits.MAX_NODES, "nodes");
    }
    checkMemory(count * NODE_BYTES, line);
  }

  public void expectLinks(long count, int line) {
    if (count > Limits.MAX_LINKS) {
      throw input.overLimit(line, Limits.MAX_LINKS, "links");
    }
    checkMemory(count * RECORD_BYTES, line);
  }

  public void link(int source, int target, double weight, int line) {
    if (source == MISSING || target == MISSING) {
      return;
    }
    for (double mark : missingWeights) {
      if (weight == mark) {
        input.warnings().tally("Records whose weight is one of `missingValues`, left out", line);
        return;
      }
    }
    if (source == target || weight == 0) {
      input.warnings().sightings(DoubtKind.DROPPED_ROWS).add(line, ids.get(source));
    }
    builder.link(source, target, weight);
    reading.add(line, source, target, weight);
    if (reading.records() > Limits.MAX_LINKS) {
      throw input.overLimit(line, Limits.MAX_LINKS, "links");
    }
    if (source != target && weight > 0) {
      reserve(RECORD_BYTES, line);
    }
  }

  public void attribute(int node, String name, Attribute value, int line) {
    String shared = attributeNames.computeIfAbsent(name, unused -> name);
    if (attributeNames.size() > Limits.MAX_ATTRIBUTES) {
      throw input.overLimit(line, Limits.MAX_ATTRIBUTES, "node attributes");
    }
    if (name.length() > Limits.MAX_ID_LENGTH) {
      throw input.overLimit(line, Limits.MAX_ID_LENGTH, "characters in the name of an attribute");
    }
    reserve(
        ATTRIBUTE_BYTES + (value instanceof Attribute.Text text ? 2L * text.value().length() : 0),
        line);
    attributes.computeIfAbsent(ids.get(node), unused -> new LinkedHashMap<>()).put(shared, value);
  }

  /** Accounts for memory that a reader holds. */
  public void reserve(long more, int line) {
    bytes += more;
    checkMemory(bytes, line);
  }

  public void setLayout(Layout layout) {
    this.layout = layout;
  }

  public Layout layout() {
    return layout;
  }

  public Reading reading() {
    return reading;
  }

  /** Says that the file calls all its links undirected, so that a–b and b–a are parallel links. */
  public void setUndirected() {
    undirected = true;
  }

  /** The line on which a node first stands, or 0. */
  public int lineOf(int handle) {
    return firstLines[handle];
  }

  /** Complete once the network is built. */
  public NetworkBuilder.Counts counts() {
    return builder.counts();
  }

  /** Once built: those of the first records whose pair has no record in the other direction. */
  public List<Reading.ReadLink> firstOneWayRecords() {
    List<Reading.ReadLink> kept =
        reading.firstRecords().stream()
            .filter(link -> link.source() != link.target() && link.weight() > 0)
            .toList();
    return IntStream.range(0, kept.size()).filter(builder::isOneWay).mapToObj(kept::get).toList();
  }

  public boolean isUndirected() {
    return undirected;
  }

  /** By handle. */
  public List<String> ids() {
    return ids;
  }

  /** By id, then by name. */
  public Map<String, Map<String, Attribute>> attributes() {
    return attributes;
  }

  public Network build() {
    if (ids.isEmpty()) {
      throw input.error("it holds no nodes.");
    }
    LoadOptions.LinkOptions keys = input.options().links();
    Merge merge =
        keys.merge() != null ? keys.merge() : keys.areDistances() ? Merge.MIN : Merge.MEAN;
    Network network = builder.build(merge);
    if (undirected && keys.merge() == null && merge == Merge.MEAN && addsParallelLinks(network)) {
      merge = Merge.SUM;
      network = builder.build(merge);
    }
    if (Double.isInfinite(network.totalWeight())) {
      throw input.error("the weights are so large that their sum is not finite. Scale them down.");
    }
    MergeReport.sentences(builder.counts(), merge).forEach(input::warn);
    return network;
  }

  /** Parallel links add up, unless the file seems to list each link from both its ends. */
  private boolean addsParallelLinks(Network network) {
    NetworkBuilder.Counts counts = builder.counts();
    if (counts.unequalPairs() > 0 || counts.mutualPairs() < 0.9 * network.linkCount()) {
      return counts.mutualPairs() > 0;
    }
    if (counts.mutualPairs() > 0) {
      input.doubt(
          Doubt.of(
                  DoubtKind.MIRRORED,
                  "The file calls its links undirected, yet lists %s both ways with the same weight. Each counts once. If they are parallel links, set `merge: 'sum'`."
                      .formatted(Phrases.count(counts.mutualPairs(), "pair")))
              .offer(
                  Remedy.of("Count each once").with("merge", "mean"),
                  Remedy.of("Add them up").with("merge", "sum")));
    }
    return false;
  }

  /** Accents can be stored in two ways that look the same; ids use the composed one. */
  public static String normal(String id) {
    for (int i = 0; i < id.length(); i++) {
      if (id.charAt(i) >= 0x300) {
        return Normalizer.normalize(id, Normalizer.Form.NFC);
      }
    }
    return id;
  }

  private void checkMemory(long needed, int line) {
    if (needed > budget) {
      throw new LimitException(
          input.place(line)
              + "the network needs more than the %s MB of memory that a load may take. Give the database a larger heap."
                  .formatted(Phrases.number(budget >> 20)));
    }
  }
}
