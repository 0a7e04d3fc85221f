package org.fastspread.core.formats.input;

/** A column of a table, or an attribute in a graph format, as a key names it. */
public sealed interface ColumnKey {
  /** Case, padding and punctuation do not matter. */
  record Named(String name) implements ColumnKey {}

  /** Counted from 1. */
  record At(int position) implements ColumnKey {}

  /** The name or the position, as the user gave it. */
  default String text() {
    return this instanceof Named named ? named.name() : Integer.toString(((At) this).position());
  }
}
