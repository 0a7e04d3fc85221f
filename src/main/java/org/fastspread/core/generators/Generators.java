package org.fastspread.core.generators;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.support.InvalidInputException;

/**
 * Model networks with weights 1 and ids "0" to "n-1". The same seed gives the same network. Time is
 * linear in the links made; whether they fit the memory is for the caller to check.
 */
public final class Generators {
  private Generators() {}

  public static Network complete(int n) {
    NetworkBuilder builder = nodes(n);
    clique(builder, 0, n);
    return builder.build();
  }

  public static Network ring(int n) {
    require(n >= 3, "`n` is %s, but a ring needs at least 3 nodes.", n);
    return line(n).link(n - 1, 0, 1).build();
  }

  public static Network path(int n) {
    return line(n).build();
  }

  /** Two complete halves, the first rounded down, and one link from its last node to the next. */
  public static Network barbell(int n) {
    require(n >= 2, "`n` is %s, but a barbell needs at least 2 nodes.", n);
    NetworkBuilder builder = nodes(n);
    clique(builder, 0, n / 2);
    clique(builder, n / 2, n);
    return builder.link(n / 2 - 1, n / 2, 1).build();
  }

  /** A square lattice, numbered row by row, whose edges do not wrap. */
  public static Network grid(int rows, int columns) {
    require(rows >= 1, "`rows` is %s, but must be at least 1.", rows);
    require(columns >= 1, "`columns` is %s, but must be at least 1.", columns);
    int n = Math.multiplyExact(rows, columns);
    NetworkBuilder builder = nodes(n);
    for (int node = 0; node < n; node++) {
      if ((node + 1) % columns != 0) {
        builder.link(node, node + 1, 1);
      }
      if (node + columns < n) {
        builder.link(node, node + columns, 1);
      }
    }
    return builder.build();
  }

  /** Links each pair with chance p. */
  public static Network erdosRenyi(int n, double p, long seed) {
    NetworkBuilder builder = nodes(n);
    randomBlock(builder, 0, n, p, random(seed));
    return builder.build();
  }

  /** The paper's model: the first {@code floor(c n)} nodes are one block, and the rest another. */
  public static Network twoBlocks(int n, double c, double p, int links, long seed) {
    int first = (int) Math.floor(c * n + 1e-9);
    require(
        first >= 1 && first < n, "`c` is %s, which leaves a block of the %s nodes empty.", c, n);
    return blocks(new int[] {first, n - first}, p, links, seed);
  }

  /**
   * Blocks of consecutive nodes. A pair within a block is linked with chance p, and each pair of
   * blocks is joined by exactly {@code links} links, placed uniformly.
   */
  public static Network blocks(int[] sizes, double p, int links, long seed) {
    require(
        sizes.length > 0 && Arrays.stream(sizes).allMatch(size -> size >= 1),
        "`sizes` must list at least one block, each of at least 1 node.");
    int[] sorted = Arrays.stream(sizes).sorted().toArray();
    long most = sizes.length == 1 ? Integer.MAX_VALUE : (long) sorted[0] * sorted[1];
    require(links >= 0 && links <= most, "`L` is %s, but must be from 0 to %s.", links, most);
    int[] starts = new int[sizes.length + 1];
    for (int block = 0; block < sizes.length; block++) {
      starts[block + 1] = Math.addExact(starts[block], sizes[block]);
    }
    NetworkBuilder builder = nodes(starts[sizes.length]);
    UniformRandomProvider random = random(seed);
    for (int a = 0; a < sizes.length; a++) {
      randomBlock(builder, starts[a], sizes[a], p, random);
      for (int b = 0; b < a && links > 0; b++) {
        // Floyd's sampling of distinct pairs.
        Set<Long> chosen = new HashSet<>();
        long pairs = (long) sizes[a] * sizes[b];
        for (long last = pairs - links; last < pairs; last++) {
          long drawn = random.nextLong(last + 1);
          long pair = chosen.contains(drawn) ? last : drawn;
          chosen.add(pair);
          builder.link(starts[a] + (int) (pair / sizes[b]), starts[b] + (int) (pair % sizes[b]), 1);
        }
      }
    }
    return builder.build();
  }

  /** A ring with k nearest neighbours, whose links each get a new far end with chance p. */
  public static Network wattsStrogatz(int n, int k, double p, long seed) {
    require(k >= 2 && k % 2 == 0 && k < n, "`k` is %s, but must be even, from 2 to %s.", k, n - 1);
    requireChance(p);
    UniformRandomProvider random = random(seed);
    LinkSet links = LinkSet.ringLattice(n, k);
    for (int link = 0; link < links.size(); link++) {
      int node = links.source(link);
      if (random.nextDouble() < p && links.degree(node) < n - 1) {
        int other = random.nextInt(n);
        while (!links.isFree(node, other)) {
          other = random.nextInt(n);
        }
        links.move(link, node, other);
      }
    }
    return links.addTo(nodes(n)).build();
  }

  /** From a star of m + 1 nodes on, each new node links to m others, in proportion to degree. */
  public static Network barabasiAlbert(int n, int m, long seed) {
    require(m >= 1 && m < n, "`m` is %s, but must be from 1 to %s.", m, n - 1);
    NetworkBuilder builder = nodes(n);
    UniformRandomProvider random = random(seed);
    int[] ends = new int[Math.multiplyExact(2 * m, n - m)];
    int[] lastChosenBy = new int[n];
    int size = 0;
    for (int node = m; node < n; node++) {
      int known = size;
      for (int k = 0; k < m; k++) {
        int other = known == 0 ? k : ends[random.nextInt(known)];
        while (lastChosenBy[other] == node) {
          other = ends[random.nextInt(known)];
        }
        lastChosenBy[other] = node;
        builder.link(node, other, 1);
        ends[size++] = node;
        ends[size++] = other;
      }
    }
    return builder.build();
  }

  /** Every node has degree k: a ring lattice, mixed by ten attempted swaps of ends per link. */
  public static Network randomRegular(int n, int k, long seed) {
    require(k >= 1 && k < n, "`k` is %s, but must be from 1 to %s.", k, n - 1);
    require(k % 2 == 0 || n % 2 == 0, "`k` is %s and `n` is %s, but one must be even.", k, n);
    UniformRandomProvider random = random(seed);
    LinkSet links = LinkSet.ringLattice(n, k);
    for (long attempt = 0; attempt < 10L * links.size(); attempt++) {
      int one = random.nextInt(links.size());
      int two = random.nextInt(links.size());
      boolean turned = random.nextBoolean();
      int a = links.source(one);
      int b = links.target(one);
      int c = turned ? links.target(two) : links.source(two);
      int d = turned ? links.source(two) : links.target(two);
      if (one != two && links.isFree(a, d) && links.isFree(c, b)) {
        links.move(one, a, d);
        links.move(two, c, b);
      }
    }
    return links.addTo(nodes(n)).build();
  }

  /** Skips geometrically from link to link (Batagelj and Brandes, 2005). */
  private static void randomBlock(
      NetworkBuilder builder, int start, int size, double p, UniformRandomProvider random) {
    requireChance(p);
    if (p == 0) {
      return;
    }
    double logMiss = StrictMath.log1p(-p);
    long column = -1;
    for (int row = 1; row < size; ) {
      column += 1 + (long) Math.min(StrictMath.log1p(-random.nextDouble()) / logMiss, 0x1p62);
      while (row < size && column >= row) {
        column -= row++;
      }
      if (row < size) {
        builder.link(start + row, start + (int) column, 1);
      }
    }
  }

  private static NetworkBuilder line(int n) {
    NetworkBuilder builder = nodes(n);
    for (int node = 1; node < n; node++) {
      builder.link(node - 1, node, 1);
    }
    return builder;
  }

  private static void clique(NetworkBuilder builder, int from, int to) {
    for (int a = from; a < to; a++) {
      for (int b = a + 1; b < to; b++) {
        builder.link(a, b, 1);
      }
    }
  }

  private static NetworkBuilder nodes(int n) {
    require(n >= 1, "`n` is %s, but must be at least 1.", n);
    NetworkBuilder builder = new NetworkBuilder();
    for (int node = 0; node < n; node++) {
      builder.node(Integer.toString(node));
    }
    return builder;
  }

  private static UniformRandomProvider random(long seed) {
    return RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
  }

  private static void requireChance(double p) {
    require(p >= 0 && p <= 1, "`p` is %s, but must be from 0 to 1.", p);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void require(boolean holds, String problem, Object... values) {
    if (!holds) {
      throw new InvalidInputException(problem.formatted(values));
    }
  }
}
