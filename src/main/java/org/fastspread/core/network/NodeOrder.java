package org.fastspread.core.network;

import java.util.Collection;
import java.util.Comparator;

/**
 * The order of nodes: numeric where all ids are integers, otherwise and in ties by code point. It
 * makes results independent of file format, row order and the database's internal ids.
 */
public final class NodeOrder {
  private NodeOrder() {}

  /** The order for a network that has these ids. */
  public static Comparator<String> of(Collection<String> ids) {
    Comparator<String> numeric = NodeOrder::compareIntegers;
    return ids.stream().allMatch(NodeOrder::isInteger)
        ? numeric.thenComparing(NodeOrder::compareCodePoints)
        : NodeOrder::compareCodePoints;
  }

  private static boolean isInteger(String id) {
    int start = id.startsWith("-") ? 1 : 0;
    for (int i = start; i < id.length(); i++) {
      if (id.charAt(i) < '0' || id.charAt(i) > '9') {
        return false;
      }
    }
    return id.length() > start;
  }

  /** Compares digit by digit, since ids can be longer than any primitive. */
  private static int compareIntegers(String a, String b) {
    boolean negative = a.charAt(0) == '-';
    if (negative != (b.charAt(0) == '-')) {
      return negative ? -1 : 1;
    }
    int i = firstSignificant(a);
    int j = firstSignificant(b);
    int order = Integer.compare(a.length() - i, b.length() - j);
    while (order == 0 && i < a.length()) {
      order = Character.compare(a.charAt(i++), b.charAt(j++));
    }
    return negative ? -order : order;
  }

  private static int firstSignificant(String integer) {
    int i = 0;
    while (i < integer.length() && (integer.charAt(i) == '-' || integer.charAt(i) == '0')) {
      i++;
    }
    return i;
  }

  private static int compareCodePoints(String a, String b) {
    int shared = Math.min(a.length(), b.length());
    for (int i = 0; i < shared; i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return Integer.compare(a.codePointAt(i), b.codePointAt(i));
      }
    }
    return Integer.compare(a.length(), b.length());
  }
}
