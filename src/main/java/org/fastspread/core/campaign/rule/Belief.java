package org.fastspread.core.campaign.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.History;

/**
 * What a history suggests about the present: the sources from which the novel state spreads.
 *
 * <p>A node's latest finding counts. Nodes found novel are a sure source if they form a large
 * cluster, and otherwise one that may die out. A release that no survey has followed up is a source
 * too, whose chance rises or falls with later findings near it. The result does not depend on how
 * the events of one time are split into entries.
 */
final class Belief {
  /** A cluster whose chance of dying out is less than this is taken for sure. */
  private static final double NEGLIGIBLE = 1e-4;

  private static final int WITNESSES = 6;
  private static final int MOST_VISITED = 200;

  /**
   * Nodes that spread together or die out together.
   *
   * @param age the travel time that has passed since they were novel
   */
  record SpreadSource(int[] nodes, double age, double chance) {}

  /** The nodes whose latest finding is novel, and those among them that will surely last. */
  final BitSet novel = new BitSet();

  final BitSet lasting = new BitSet();

  /** The nodes that have been looked at. */
  final BitSet seen = new BitSet();

  /** The edges of the lasting clusters, by the time of their survey. */
  final List<SpreadSource> sure = new ArrayList<>();

  final List<SpreadSource> doubtful = new ArrayList<>();

  /** The age of the latest survey. */
  double age;

  private final Terrain terrain;
  private final Network network;
  private final double now;

  /** By time, the nodes whose latest finding is of that time. */
  private final TreeMap<Double, BitSet> findings = new TreeMap<>();

  Belief(Terrain terrain, History history, double now) {
    this.terrain = terrain;
    this.now = now;
    network = terrain.network;
    TreeMap<Double, BitSet> unchecked = new TreeMap<>();
    TreeMap<Double, BitSet> checked = new TreeMap<>();
    List<History.Happening> entries = history.entries();
    for (int k = entries.size() - 1; k >= 0; k--) {
      if (entries.get(k) instanceof History.Survey survey) {
        note(survey.time(), survey.seen(), survey.novel());
      } else if (entries.get(k) instanceof History.Release release) {
        for (int node : release.nodes()) {
          (seen.get(node) ? checked : unchecked)
              .computeIfAbsent(release.time(), unused -> new BitSet())
              .set(node);
        }
      }
    }
    BitSet initial = new BitSet();
    Arrays.stream(terrain.briefing.initial()).forEach(initial::set);
    note(0, initial, initial);
    age = findings.isEmpty() ? 0 : ageOf(findings.lastKey());
    findClusters();
    unchecked.forEach((time, nodes) -> nodes.stream().forEach(node -> release(node, time, false)));
    if (!isComplete()) {
      checked.forEach((time, nodes) -> nodes.stream().forEach(node -> release(node, time, true)));
    }
  }

  /** Whether the latest survey looked at every node. */
  boolean isComplete() {
    return findings.size() == 1 && seen.cardinality() == network.nodeCount();
  }

  private double ageOf(double time) {
    return Math.max(0, now - time) * terrain.pace;
  }

  private void note(double time, BitSet looked, BitSet found) {
    BitSet latest = (BitSet) looked.clone();
    latest.andNot(seen);
    if (!latest.isEmpty()) {
      seen.or(latest);
      findings.computeIfAbsent(time, unused -> new BitSet()).or(latest);
      latest.and(found);
      novel.or(latest);
    }
  }

  private void findClusters() {
    BitSet edge = edge();
    lasting.or(novel);
    BitSet sorted = new BitSet();
    int large = (int) Math.ceil(StrictMath.log(NEGLIGIBLE) / StrictMath.log(terrain.loss));
    int[] cluster = new int[large + 1];
    for (int node = edge.nextSetBit(0); node >= 0; node = edge.nextSetBit(node + 1)) {
      if (!sorted.get(node)) {
        sortCluster(node, cluster, sorted);
      }
    }
    edge.and(lasting);
    findings.forEach(
        (time, nodes) -> {
          BitSet part = (BitSet) edge.clone();
          part.and(nodes);
          sure.add(new SpreadSource(part.stream().toArray(), ageOf(time), 1));
        });
  }

  /** The novel nodes next to others, searched from whichever side is smaller. */
  private BitSet edge() {
    int count = network.nodeCount();
    int[] offsets = network.offsets();
    int[] neighbours = network.neighbours();
    BitSet edge = new BitSet(count);
    if (2 * novel.cardinality() > count) {
      for (int node = novel.nextClearBit(0); node < count; node = novel.nextClearBit(node + 1)) {
        for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
          edge.set(neighbours[arc]);
        }
      }
      edge.and(novel);
      return edge;
    }
    for (int node = novel.nextSetBit(0); node >= 0; node = novel.nextSetBit(node + 1)) {
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (!novel.get(neighbours[arc])) {
          edge.set(node);
          break;
        }
      }
    }
    return edge;
  }

  /** Explores a cluster until it proves large. One that does not is a doubtful source. */
  private void sortCluster(int first, int[] cluster, BitSet sorted) {
    int[] offsets = network.offsets();
    int[] neighbours = network.neighbours();
    int size = 0;
    int unseen = 0;
    cluster[size++] = first;
    sorted.set(first);
    for (int k = 0; k < size; k++) {
      for (int arc = offsets[cluster[k]]; arc < offsets[cluster[k] + 1]; arc++) {
        int next = neighbours[arc];
        if (!novel.get(next)) {
          unseen += seen.get(next) ? 0 : 1;
        } else if (!sorted.get(next) && size < cluster.length) {
          sorted.set(next);
          cluster[size++] = next;
        } else if (!contains(cluster, size, next)) {
          return;
        }
      }
    }
    int[] nodes = Arrays.copyOf(cluster, size);
    Arrays.stream(nodes).forEach(lasting::clear);
    // Half of the neighbours that nobody looked at are taken to be novel too.
    double dying = StrictMath.pow(terrain.loss, size + unseen / 2.0);
    doubtful.add(new SpreadSource(nodes, ageOf(foundAt(first)), 1 - dying));
  }

  private static boolean contains(int[] nodes, int size, int node) {
    for (int k = 0; k < size; k++) {
      if (nodes[k] == node) {
        return true;
      }
    }
    return false;
  }

  private double foundAt(int node) {
    for (Map.Entry<Double, BitSet> finding : findings.entrySet()) {
      if (finding.getValue().get(node)) {
        return finding.getKey();
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  /** Weighs a release by the nearest later findings. If they surround it, they tell all. */
  private void release(int site, double time, boolean checked) {
    double chance = terrain.briefing.rounds().success() * (1 - terrain.loss);
    double evidence = 1;
    int witnesses = 0;
    int unseen = 0;
    int[] queue = new int[MOST_VISITED];
    BitSet queued = new BitSet();
    int size = 0;
    queue[size++] = site;
    queued.set(site);
    boolean surveyedSince = !findings.isEmpty() && findings.lastKey() > time;
    for (int k = 0; k < size && witnesses < WITNESSES && surveyedSince; k++) {
      int node = queue[k];
      double since = (foundAt(node) - time) * terrain.pace;
      if (since > 0) {
        witnesses++;
        evidence *= likelihoodRatio(novel.get(node), since, terrain.between(site, node));
      } else {
        unseen++;
      }
      if (since <= 0 || node == site) {
        for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
          int next = network.neighbours()[arc];
          if (size < queue.length && !queued.get(next)) {
            queued.set(next);
            queue[size++] = next;
          }
        }
      }
    }
    if (!checked || unseen > 0) {
      // The findings are not independent, so together they count for less.
      double odds = chance * StrictMath.pow(evidence, 1 / Math.sqrt(Math.max(1, witnesses)));
      doubtful.add(new SpreadSource(new int[] {site}, ageOf(time), odds / (odds + 1 - chance)));
    }
  }

  /** How much likelier a finding is if the release took hold than if it did not. */
  private static double likelihoodRatio(boolean novel, double elapsed, double distance) {
    double ratio = 0.75 * distance / elapsed;
    double reached = 0.9 / (1 + ratio * ratio * ratio * ratio);
    return novel ? 1 + 2 * reached : 1 - reached;
  }
}
