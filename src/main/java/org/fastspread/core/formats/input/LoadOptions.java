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
   * @param distances whether the file's weights are distances, which a kernel turns into weights
   */
  public record LinkOptions(
      @Nullable ColumnKey source,
      @Nullable ColumnKey target,
      @Nullable ColumnKey weight,
      boolean weighted,
      @Nullable Boolean bipartite,
      @Nullable Merge merge,
      @Nullable Boolean distances) {
    public static final LinkOptions AUTO =
        new LinkOptions(null, null, null, true, null, null, null);

    public boolean areDistances() {
      return Boolean.TRUE.equals(distances);
    }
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
   * @param neighbours links each place to this many nearest ones, in place of a radius
   * @param borders whether polygons are linked where they share a border
   * @param joinParts whether the shortest links that connect all parts are added
   * @param units of the coordinates, or of the distances that a file gives
   */
  public record Places(
      @Nullable Double radiusKm,
      @Nullable Kernel kernel,
      @Nullable Double scaleKm,
      double exponent,
      @Nullable Integer neighbours,
      @Nullable ColumnKey population,
      @Nullable Boolean borders,
      @Nullable Boolean joinParts,
      @Nullable Units units) {
    public static final Places AUTO = new Places(null, null, null, 2, null, null, null, null, null);

    /** Nearest neighbours are joined unless the user says otherwise; nothing else is. */
    public boolean joinsParts() {
      return joinParts != null ? joinParts : neighbours != null;
    }
  }

  /**
   * What the user has settled about doubtful values.
   *
   * @param confirmed the doubts that were looked into, and are now mere warnings
   * @param missingValues the texts that stand for no value; null takes the usual ones
   * @param missingWeight the weight of a link that has none
   * @param idDigits ids that are shorter numbers are padded with zeros to this length
   */
  public record Checks(
      Set<DoubtKind> confirmed,
      @Nullable Set<String> missingValues,
      @Nullable Double missingWeight,
      int idDigits) {
    public static final Checks AUTO = new Checks(Set.of(), null, null, 0);
  }
}
