package org.fastspread.core.world;

import java.math.BigDecimal;

/**
 * An immutable sum of money, kept in decimals as people write them. So 0.3 buys three releases at
 * 0.1, and no rounding lets a budget be overspent.
 */
public final class Purse {
  public static final Purse EMPTY = new Purse(BigDecimal.ZERO);

  private final BigDecimal exact;
  private final double amount;

  private Purse(BigDecimal exact) {
    this.exact = exact;
    amount = exact.doubleValue();
  }

  public static Purse of(double amount) {
    return new Purse(decimal(amount));
  }

  /** The price of one release at each of these nodes. */
  public static Purse priceOf(int[] nodes, World world) {
    if (world.costs() == null) {
      return of(nodes.length);
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int node : nodes) {
      sum = sum.add(decimal(world.cost(node)));
    }
    return new Purse(sum);
  }

  private static BigDecimal decimal(double amount) {
    long whole = (long) amount;
    return whole == amount && Math.abs(amount) < 1e15
        ? BigDecimal.valueOf(whole)
        : BigDecimal.valueOf(amount);
  }

  /** The nearest double. It is negative after overspending. */
  public double amount() {
    return amount;
  }

  /** As quick as a comparison, unless the price is all that is left. */
  public boolean affords(double price) {
    return price < amount || (price == amount && decimal(price).compareTo(exact) <= 0);
  }

  public boolean affords(Purse price) {
    return price.exact.compareTo(exact) <= 0;
  }

  public Purse plus(Purse other) {
    return new Purse(exact.add(other.exact));
  }

  public Purse minus(Purse other) {
    return new Purse(exact.subtract(other.exact));
  }

  public Purse minus(double price) {
    return new Purse(exact.subtract(decimal(price)));
  }

  @Override
  public String toString() {
    return exact.stripTrailingZeros().toPlainString();
  }
}
