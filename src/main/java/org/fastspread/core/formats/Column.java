package org.fastspread.core.formats;

/** A column of a table, or an attribute in a graph format, as a key names it. */
public sealed interface Column {
  /** Case, padding and punctuation do not matter. */
  record Named(String name) implements Column {}

  /** Counted from 1. */
  record At(int position) implements Column {}

  /** The name or the position, as the user gave it. */
  default String text() {
    return this instanceof Named named ? named.name() : Integer.toString(((At) this).position());
  }
}
