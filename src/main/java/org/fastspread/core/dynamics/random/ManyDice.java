package org.fastspread.core.dynamics.random;

/**
 * Many generators like {@link Dice} side by side, which the compiler steps with vector instructions
 * at a fraction of the cost of one generator's sequence.
 */
public final class ManyDice {
  private final long[] firsts;
  private final long[] seconds;

  public ManyDice(int count) {
    firsts = new long[count];
    seconds = new long[count];
  }

  public void seed(Dice dice) {
    for (int k = 0; k < firsts.length; k++) {
      firsts[k] = dice.nextLong();
      seconds[k] = dice.nextLong();
    }
  }

  /** Writes 63 random bits from each generator. */
  public void roll(long[] words) {
    for (int k = 0; k < words.length; k++) {
      long a = firsts[k];
      long b = seconds[k];
      words[k] = (Long.rotateLeft(a + b, 17) + a) >>> 1;
      b ^= a;
      firsts[k] = Long.rotateLeft(a, 49) ^ b ^ (b << 21);
      seconds[k] = Long.rotateLeft(b, 28);
    }
  }
}
