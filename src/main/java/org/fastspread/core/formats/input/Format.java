package org.fastspread.core.formats.input;

/** The formats that the key `format` can name. */
public enum Format {
  XLSX,
  GRAPHML,
  GEXF,
  JSON,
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
