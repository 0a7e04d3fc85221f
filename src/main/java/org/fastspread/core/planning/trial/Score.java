package org.fastspread.core.planning.trial;

/**
 * The logarithm of the time that a policy would take if it cost exactly the budget. Money that it
 * leaves far unspent is probably money that it cannot use, and earns no credit.
 *
 * @param elasticity the share by which time falls per share of cost added
 */
public record Score(double budget, double elasticity) implements Race.Judge {
  private static final double USUAL_ELASTICITY = 0.4;

  /** In standard errors. */
  private static final double CLEAR = 4;

  /** Before the elasticity has been measured. */
  public static Score usual(double budget) {
    return new Score(budget, USUAL_ELASTICITY);
  }

  @Override
  public double score(Sample sample) {
    double spent = Math.max(sample.cost(), 0.85 * budget) / budget;
    return StrictMath.log(sample.time()) + elasticity * StrictMath.log(spent);
  }

  @Override
  public boolean isClearlyBehind(Sample sample, Sample leader) {
    return score(sample) - score(leader) > CLEAR * StrictMath.hypot(error(sample), error(leader));
  }

  private double error(Sample sample) {
    return StrictMath.hypot(
        sample.timeError() / sample.time(), elasticity * sample.costError() / budget);
  }
}
