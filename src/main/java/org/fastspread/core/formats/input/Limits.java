package org.fastspread.core.formats.input;

/** The most that a file or a network may hold. */
public final class Limits {
  /** Bytes of one file, after decompression. */
  public static final long MAX_BYTES = 2L << 30;

  public static final int MAX_NODES = 10_000_000;

  /** Links, counted before repeats are merged. */
  public static final int MAX_LINKS = 50_000_000;

  /** Characters of a line, a quoted cell, or a tag or text in XML. */
  public static final int MAX_LINE_LENGTH = 4_000_000;

  /** Cells of a row. */
  public static final int MAX_COLUMNS = 250_000;

  /** Characters of a node's id, which has to fit in the database's index. */
  public static final int MAX_ID_LENGTH = 1_000;

  /** Levels of XML elements or GML lists. */
  public static final int MAX_DEPTH = 100;

  /** Layers of compression and archives around a file. */
  public static final int MAX_LAYERS = 4;

  /** Differently named attributes of the nodes, and of the links. */
  public static final int MAX_ATTRIBUTES = 1_000;

  private Limits() {}
}
