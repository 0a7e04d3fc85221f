package org.fastspread.core.network;

/** The value of a node attribute. */
public sealed interface Attribute {
  record Text(String value) implements Attribute {}

  record Whole(long value) implements Attribute {}

  record Real(double value) implements Attribute {}

  record Flag(boolean value) implements Attribute {}
}
