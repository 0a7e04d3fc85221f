package org.fastspread.core.formats.input;

/** The formats that the key `format` can name. */
public enum Format {
  XLSX,
  GRAPHML,
  GEXF,
  JSON,
  GEOJSON,
  MTX,
  PAJEK,
  GML,
  METIS,
  ADJLIST,
  SIF,
  CSV,
  TSV,
  EDGELIST,
  CONTACTS,
  MATRIX,
  NOMINATIONS,
  PLACES
}
