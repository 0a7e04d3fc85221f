package org.fastspread.app.cli.session;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The keys of {@code spread.network.load}, as options. */
public final class FileOptions {
  public static final String HEADING =
      "%nReading the file (recognised where left out; a COLUMN is a name, or a position from 1):%n";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "edgelist, csv, tsv, xlsx, contacts, adjlist, nominations, matrix, places, json,"
              + " geojson, sif, mtx, pajek, gml, graphml, gexf or metis.")
  private @Nullable String format;

  @Option(names = "--source-column", paramLabel = "COLUMN", description = "A link's first node.")
  private @Nullable String sourceColumn;

  @Option(names = "--target-column", paramLabel = "COLUMN", description = "A link's second node.")
  private @Nullable String targetColumn;

  @Option(names = "--weight-column", paramLabel = "COLUMN", description = "A link's weight.")
  private @Nullable String weightColumn;

  @Option(names = "--weighted", negatable = true, description = "With no-, count every row as 1.")
  private @Nullable Boolean weighted;

  @Option(
      names = "--merge",
      paramLabel = "RULE",
      description = "How repeated links make one weight: mean, half, sum, max, min or one.")
  private @Nullable String merge;

  @Option(
      names = "--bipartite",
      negatable = true,
      description = "Keep sources and targets apart, even where their ids agree.")
  private @Nullable Boolean bipartite;

  @Option(
      names = "--radius-km",
      paramLabel = "KM",
      converter = Converters.Positive.class,
      description = "Link places within this distance. Default: the least that connects them all.")
  private @Nullable Double radiusKm;

  @Option(
      names = "--kernel",
      paramLabel = "KERNEL",
      description = "How weight falls with distance: flat, exponential, power or gravity.")
  private @Nullable String kernel;

  @Option(
      names = "--scale-km",
      paramLabel = "KM",
      converter = Converters.Positive.class,
      description = "The kernel's scale.")
  private @Nullable Double scaleKm;

  @Option(
      names = "--exponent",
      paramLabel = "NUMBER",
      description = "Of the power or gravity kernel.")
  private @Nullable Double exponent;

  @Option(
      names = "--population-column",
      paramLabel = "COLUMN",
      description = "A place's size, for the gravity kernel.")
  private @Nullable String populationColumn;

  @Option(
      names = "--neighbours",
      paramLabel = "N",
      description = "Link each place to its N nearest, and join the parts.")
  private @Nullable Integer neighbours;

  @Option(
      names = "--join-parts",
      negatable = true,
      description = "Add the shortest links that connect all places.")
  private @Nullable Boolean joinParts;

  @Option(
      names = "--borders",
      negatable = true,
      description = "Whether polygons are linked where they share a border.")
  private @Nullable Boolean borders;

  @Option(
      names = "--distances",
      negatable = true,
      description = "Whether the file's weights are distances, so that near means strong.")
  private @Nullable Boolean distances;

  @Option(
      names = "--units",
      paramLabel = "UNIT",
      description = "Of coordinates or distances: degrees, metres, km, feet or miles.")
  private @Nullable String units;

  @Option(names = "--id-column", paramLabel = "COLUMN", description = "A place's or a node's id.")
  private @Nullable String idColumn;

  @Option(names = "--latitude-column", paramLabel = "COLUMN", description = "A place's latitude.")
  private @Nullable String latitudeColumn;

  @Option(names = "--longitude-column", paramLabel = "COLUMN", description = "A place's longitude.")
  private @Nullable String longitudeColumn;

  @Option(
      names = "--node-table",
      paramLabel = "TABLE",
      description = "Names and coordinates of the nodes. Default: NAME.nodes.csv beside the file.")
  public @Nullable Path nodeTable;

  @Option(names = "--no-node-table", description = "Ignore NAME.nodes.csv.")
  boolean noNodeTable;

  @Option(
      names = "--node-table-id-column",
      paramLabel = "COLUMN",
      description = "The id in the node table.")
  private @Nullable String nodeTableIdColumn;

  @Option(
      names = "--entry",
      paramLabel = "NAME",
      description = "The member of an archive that holds the network.")
  private @Nullable String entry;

  @Option(
      names = "--encoding",
      paramLabel = "CHARSET",
      description = "Such as UTF-8 or windows-1252.")
  private @Nullable String encoding;

  @Option(names = "--delimiter", paramLabel = "CHAR", description = "What separates cells.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "CHAR",
      description = "The decimal mark: a point or a comma.")
  private @Nullable String decimal;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first row names the columns.")
  private @Nullable Boolean header;

  @Option(
      names = "--comments",
      negatable = true,
      description = "Whether lines that start with # or %% are comments.")
  private @Nullable Boolean comments;

  @Option(
      names = "--skip-lines",
      paramLabel = "N",
      description = "Leave out this many lines at the top.")
  private @Nullable Integer skipLines;

  @Option(names = "--skip-invalid-rows", description = "Count faulty rows and leave them out.")
  private @Nullable Boolean skipInvalidRows;

  @Option(
      names = "--missing-values",
      paramLabel = "TEXTS",
      description = "What stands for no value, with commas between. With '', NA is a name.")
  private @Nullable String missingValues;

  @Option(
      names = "--missing-weight",
      paramLabel = "NUMBER",
      description = "The weight of a link that has none; 0 leaves it out.")
  private @Nullable Double missingWeight;

  @Option(
      names = "--id-digits",
      paramLabel = "N",
      description = "Pad numeric ids with zeros to N digits.")
  private @Nullable Integer idDigits;

  @Option(
      names = "--confirm",
      paramLabel = "DOUBT",
      split = ",",
      description = "Doubts that you have looked into, by the names in brackets.")
  private @Nullable List<String> confirm;

  /** All keys but the node table, which has to be read first. */
  public CallKeys keys() {
    return new CallKeys()
        .put("format", format)
        .put("populationColumn", populationColumn)
        .put("neighbours", neighbours)
        .put("joinParts", joinParts)
        .put("borders", borders)
        .put("distances", distances)
        .put("units", units)
        .put("missingValues", missingValues)
        .put("missingWeight", missingWeight)
        .put("idDigits", idDigits)
        .put("confirm", confirm)
        .put("sourceColumn", sourceColumn)
        .put("targetColumn", targetColumn)
        .put("weightColumn", weightColumn)
        .put("weighted", weighted)
        .put("merge", merge)
        .put("bipartite", bipartite)
        .put("radiusKm", radiusKm)
        .put("kernel", kernel)
        .put("scaleKm", scaleKm)
        .put("exponent", exponent)
        .put("idColumn", idColumn)
        .put("latitudeColumn", latitudeColumn)
        .put("longitudeColumn", longitudeColumn)
        .put("nodeTableIdColumn", nodeTableIdColumn)
        .put("entry", entry)
        .put("encoding", encoding)
        .put("delimiter", delimiter)
        .put("decimal", decimal)
        .put("header", header)
        .put("comments", comments)
        .put("skipLines", skipLines)
        .put("skipInvalidRows", skipInvalidRows);
  }
}
