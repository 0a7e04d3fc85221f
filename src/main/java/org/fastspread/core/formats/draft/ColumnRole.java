package org.fastspread.core.formats.draft;

/** What a column of a table, or an attribute of links, was taken for. */
public enum ColumnRole {
  SOURCE,
  TARGET,
  WEIGHT,
  ID,
  NAME,
  LATITUDE,
  LONGITUDE,
  X,
  Y,
  ATTRIBUTE,
  /** A column of a matrix. */
  NODE,
  IGNORED
}
