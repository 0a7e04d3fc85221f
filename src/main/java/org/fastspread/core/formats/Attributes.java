package org.fastspread.core.formats;

import org.fastspread.core.network.Attribute;
import org.jspecify.annotations.Nullable;

/** Converts node attributes from and to the text of graph formats. */
final class Attributes {
  private Attributes() {}

  /** Empty for a value that is absent or not a number. */
  static String text(@Nullable Attribute value) {
    if (value instanceof Attribute.Text text) {
      return text.value();
    } else if (value instanceof Attribute.Whole whole) {
      return Long.toString(whole.value());
    } else if (value instanceof Attribute.Real real) {
      return Double.isNaN(real.value()) ? "" : Double.toString(real.value());
    }
    return value instanceof Attribute.Flag flag ? Boolean.toString(flag.value()) : "";
  }
}
