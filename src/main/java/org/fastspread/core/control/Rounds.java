package org.fastspread.core.control;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.Purse;
import org.fastspread.core.world.World;
import org.jspecify.annotations.Nullable;

/**
 * A campaign: releases at set times, each paid for whether or not it works.
 *
 * @param rounds in strictly ascending order of time, and at least one
 * @param success the chance that a release makes its node novel
 * @param surveyDelay how long before a round with a budget its survey is taken
 * @param surveyed the nodes that surveys look at, in ascending order; null for all
 * @param allowed the nodes that a round with a budget may choose, likewise
 * @param maxSites the most that it may choose; {@link #NO_LIMIT} for any number
 */
public record Rounds(
    List<Round> rounds,
    double success,
    double surveyDelay,
    int @Nullable [] surveyed,
    int @Nullable [] allowed,
    int maxSites,
    SiteRule rule)
    implements Control {
  public static final int NO_LIMIT = Integer.MAX_VALUE;

  /** Releases that always work, anywhere, after full surveys without delay. */
  public static Rounds of(List<Round> rounds, SiteRule rule) {
    return new Rounds(rounds, 1, 0, null, null, NO_LIMIT, rule);
  }

  public Rounds withRounds(List<Round> other) {
    return new Rounds(other, success, surveyDelay, surveyed, allowed, maxSites, rule);
  }

  /** The nodes that a round with a budget may choose, in ascending order. */
  public int[] candidates(Network network) {
    return allowed != null ? allowed : IntStream.range(0, network.nodeCount()).toArray();
  }

  /** Whether a survey comes before this round. */
  public boolean surveysBefore(int round) {
    return rounds.get(round).chooses() && (surveyed == null || surveyed.length > 0);
  }

  /** When it is taken. In decimals, so that 0.3 less 0.1 is the time 0.2 of another round. */
  public double surveyTime(int round) {
    return BigDecimal.valueOf(rounds.get(round).time())
        .subtract(BigDecimal.valueOf(surveyDelay))
        .doubleValue();
  }

  /** The most that a replicate can cost. */
  public Purse total(World world) {
    return rounds.stream().map(round -> round.allowance(world)).reduce(Purse.EMPTY, Purse::plus);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.rounds(this);
  }

  @Override
  public Optional<Rounds> inRounds() {
    return Optional.of(this);
  }

  @Override
  public boolean isScalable() {
    return false;
  }

  @Override
  public Control scaled(double factor) {
    return this;
  }

  @Override
  public boolean lasts() {
    return false;
  }

  @Override
  public Optional<NodeRates> constantRates() {
    return Optional.empty();
  }

  @Override
  public List<NodeRates> fixedRates() {
    return List.of();
  }

  @Override
  public OptionalDouble steadySpending() {
    return OptionalDouble.empty();
  }
}
