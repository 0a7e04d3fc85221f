package org.fastspread.core.formats.draft;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Merge;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.support.LimitException;

/** The network so far. It keeps to the limits, and to the memory there is. */
public final class NetworkDraft {
  /** Bytes at the peak, while the network is built. */
  private static final int NODE_BYTES = 140;

  private static final int RECORD_BYTES = 72;
  private static final int ATTRIBUTE_BYTES = 160;
  private static final int DIRECT_NUMBERS = 1 << 21;

  private final Input input;
  private final NetworkBuilder builder = new NetworkBuilder();
  private final List<String> ids = new ArrayList<>();
  private final Map<String, Map<String, Attribute>> attributes = new HashMap<>();
  private final Map<String, String> attributeNames = new HashMap<>();
  private final long budget = Runtime.getRuntime().maxMemory() / 5 * 3;

  /** One more than the handle of each small number. Most ids are such, and hashing them is slow. */
  private int[] byNumber = new int[0];

  private long bytes;
  private final Reading reading = new Reading();
  private Layout layout = Layout.NEIGHBOUR_LISTS;

  public NetworkDraft(Input input) {
    this.input = input;
  }

  /** Declares a node, if new, and returns its handle. Handles count up from 0. */
  public int node(String id, int line) {
    long number = id.startsWith("0") ? -1 : Numbers.natural(id);
    if (number < 0 || number >= DIRECT_NUMBERS) {
      return lookUp(normal(id), line);
    }
    int at = (int) number;
    if (at >= byNumber.length) {
      byNumber = Arrays.copyOf(byNumber, 2 * Integer.highestOneBit(at));
    }
    if (byNumber[at] == 0) {
      byNumber[at] = lookUp(id, line) + 1;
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
      expectNodes(ids.size(), line);
      reserve(NODE_BYTES + 2L * id.length(), line);
    }
    return handle;
  }

  /** A node of a two-mode network, whose sides may use the same ids. */
  public int sidedNode(boolean left, String id, int line) {
    return node((left ? "left:" : "right:") + id, line);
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
    Merge merge = input.options().links().merge();
    Network network = builder.build(merge);
    if (Double.isInfinite(network.totalWeight())) {
      throw input.error("the weights are so large that their sum is not finite. Scale them down.");
    }
    MergeReport.sentences(builder.counts(), merge).forEach(input::warn);
    SimilarIds.warning(ids).ifPresent(text -> input.doubt(Doubt.of(DoubtKind.SIMILAR_IDS, text)));
    if (network.linkCount() == 0) {
      input.warn("The network has no links.");
    }
    return network;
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
