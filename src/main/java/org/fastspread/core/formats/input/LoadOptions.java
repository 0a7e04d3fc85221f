package org.fastspread.core.formats.input;

import java.nio.charset.Charset;
import java.util.Set;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Merge;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a file. Whatever is null is recognised from the content.
 *
 * @param filename the name of a source that has none of its own
 * @param entry the member of an archive that holds the network
 */
public record LoadOptions(
    @Nullable Format format,
    @Nullable String filename,
    @Nullable String entry,
    Dialect dialect,
    LinkOptions links,
    Nodes nodes,
    Places places,
    Checks checks) {

  public LoadOptions(
      @Nullable Format format,
      @Nullable String filename,
      @Nullable String entry,
      Dialect dialect,
      LinkOptions links,
      Nodes nodes,
      Places places) {
    this(format, filename, entry, dialect, links, nodes, places, Checks.AUTO);
  }

  public static final LoadOptions DEFAULTS =
      new LoadOptions(null, null, null, Dialect.AUTO, LinkOptions.AUTO, Nodes.AUTO, Places.AUTO);

  /**
   * How the text is written.
   *
   * @param sheet the name of a workbook's sheet; null takes the first
   * @param delimiter a space stands for any run of spaces and tabs
   * @param comments whether lines that start with # or % are comments
   * @param skipLines lines at the top that are no part of a table
   * @param skipInvalidRows whether a faulty row of a table is counted and left out, not refused
   */
  public record Dialect(
      @Nullable String sheet,
      @Nullable Charset encoding,
      @Nullable Character delimiter,
      @Nullable Character decimal,
      @Nullable Boolean header,
      @Nullable Boolean comments,
      int skipLines,
      boolean skipInvalidRows) {
    public static final Dialect AUTO = new Dialect(null, null, null, null, null, null, 0, false);
  }

  /**
   * Where the links are.
   *
   * @param weighted false counts every record as 1
   * @param bipartite whether sources and targets are different nodes even where their ids agree
   */
  public record LinkOptions(
      @Nullable ColumnKey source,
      @Nullable ColumnKey target,
      @Nullable ColumnKey weight,
      boolean weighted,
      @Nullable Boolean bipartite,
      Merge merge) {
    public static final LinkOptions AUTO =
        new LinkOptions(null, null, null, true, null, Merge.MEAN);
  }

  /**
   * Where the nodes' ids and attributes are.
   *
   * @param id the column of a table of places, or the node attribute of a graph format
   * @param table a second file with a row of attributes for each node
   * @param tableId the column of that file which holds the ids
   */
  public record Nodes(
      @Nullable ColumnKey id,
      @Nullable ColumnKey latitude,
      @Nullable ColumnKey longitude,
      @Nullable ByteSource table,
      @Nullable ColumnKey tableId) {
    public static final Nodes AUTO = new Nodes(null, null, null, null, null);
  }

  /**
   * How places are linked.
   *
   * @param radiusKm null takes the smallest radius that connects them all
   */
  public record Places(
      @Nullable Double radiusKm, Kernel kernel, @Nullable Double scaleKm, double exponent) {
    public static final Places AUTO = new Places(null, Kernel.FLAT, null, 2);
  }

  /**
   * What the user has settled about doubtful values.
   *
   * @param confirmed the doubts that were looked into, and are now mere warnings
   */
  public record Checks(Set<DoubtKind> confirmed) {
    public static final Checks AUTO = new Checks(Set.of());
  }
}
