package org.fastspread.core.network;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The ways in which a network may differ from what its user meant. */
public enum DoubtKind {
  HEADER("header"),
  LAYOUT("format"),
  ENDS("sourceColumn"),
  NO_SHARED_IDS("sourceColumn"),
  DROPPED_ROWS("sourceColumn"),
  CUT_SHORT("confirm"),
  MISSING_IDS("missingValues"),
  PLACEHOLDER_IDS("missingValues"),
  LEADING_ZEROS("idDigits"),
  DAMAGED_IDS("confirm"),
  SIMILAR_IDS("confirm"),
  UNUSED_WEIGHTS("weightColumn"),
  MISSING_WEIGHTS("missingWeight"),
  ODD_WEIGHT("missingValues"),
  DECIMAL_MARK("decimal"),
  DISTANCES("distances"),
  ONE_WAY("merge"),
  MIRRORED("merge"),
  DENSE("weightColumn"),
  FAR_PLACES("neighbours"),
  ZERO_POSITION("skipInvalidRows"),
  ISLANDS("joinParts"),
  NODE_TABLE("nodeTableIdColumn"),
  LEFT_OUT("nodeLabel");

  private final String key;

  DoubtKind(String key) {
    this.key = key;
  }

  /** The key that usually settles it; `confirm` where only the file can be mended. */
  public String key() {
    return key;
  }

  /** The public name, such as oneWay. */
  public String code() {
    return Pattern.compile("_(.)")
        .matcher(name().toLowerCase(Locale.ROOT))
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  public static Map<String, DoubtKind> byCode() {
    Map<String, DoubtKind> kinds = new LinkedHashMap<>();
    for (DoubtKind kind : values()) {
      kinds.put(kind.code(), kind);
    }
    return kinds;
  }
}
