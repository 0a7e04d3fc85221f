package org.fastspread.core.formats.input;

/** The formats that the key `format` can name. */
public enum Format {
  XLSX,
  GRAPHML,
  GEXF,
  MTX,
  PAJEK,
  GML,
  METIS,
  ADJLIST,
  CSV,
  TSV,
  EDGELIST,
  CONTACTS,
  MATRIX,
  PLACES
}
