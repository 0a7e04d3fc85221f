package org.fastspread.plugin.procedures.field;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.testing.TestDatabase.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fastspread.testing.TestDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/**
 * Plays whole campaigns in a simulator of its own, which shares no code with the product. The
 * product is told the history and nothing else, and must keep what its plan promised.
 */
class PlayedCampaignsTest {
  private static final String NETWORK = TestDatabase.unique("played");
  private static final int PLACES = 36;
  private static final int CAMPAIGNS = 250;
  private static final double BETA = 0.85;
  private static final double SPEED = 0.5;
  private static final double SUCCESS = 0.8;
  private static final double DELAY = 0.5;
  private static final double BUDGET = 14;
  private static final double[] TIMES = {0, 3, 6};

  /** A ring in which every fourth place also reaches across two. */
  private static final List<int[]> LINKS = new ArrayList<>();

  private static Record plan;

  private static double price(int place) {
    return 1 + 0.5 * (place % 3);
  }

  @BeforeAll
  static void plan() {
    StringBuilder links = new StringBuilder("source,target\n");
    StringBuilder places = new StringBuilder("id,price\n");
    for (int place = 0; place < PLACES; place++) {
      for (int step : place % 4 == 0 ? new int[] {1, 3} : new int[] {1}) {
        LINKS.add(new int[] {place, (place + step) % PLACES});
        links.append("p%s,p%s\n".formatted(place, (place + step) % PLACES));
      }
      places.append("p%s,%s\n".formatted(place, price(place)));
    }
    rows(
        "CALL spread.network.load($n, $links, {nodeTable: $places})",
        Map.of(
            "n",
            NETWORK,
            "links",
            links.toString().getBytes(UTF_8),
            "places",
            places.toString().getBytes(UTF_8)));
    Map<String, Object> keys =
        Map.of(
            "budget",
            BUDGET,
            "rounds",
            TIMES,
            "beta",
            BETA,
            "speed",
            SPEED,
            "success",
            SUCCESS,
            "surveyDelay",
            DELAY,
            "costProperty",
            "price",
            "effort",
            0.1,
            "replicates",
            1000);
    plan = rows("CALL spread.plan.write($n, $keys)", Map.of("n", NETWORK, "keys", keys)).get(0);
  }

  /**
   * One campaign: every link ticks at the same rate, and a tick between unlike ends settles both.
   */
  private static final class PlayedCampaign {
    private final SplittableRandom random;
    private final boolean[] converted = new boolean[PLACES];
    private final List<Map<String, Object>> history = new ArrayList<>();
    private double now;
    private double spent;
    private int count;

    /** A careless team reports each finding for the place across the ring. */
    PlayedCampaign(long seed, boolean careless) {
      random = new SplittableRandom(seed);
      for (int round = 0; round < TIMES.length; round++) {
        if (round > 0 && !runUntil(TIMES[round] - DELAY)) {
          for (int place = 0; place < PLACES; place++) {
            boolean found = converted[careless ? (place + PLACES / 2) % PLACES : place];
            note(place, found ? "novel" : "original");
          }
        }
        if (!runUntil(TIMES[round])) {
          release(round);
        }
      }
      runUntil(Double.POSITIVE_INFINITY);
    }

    private void release(int round) {
      Map<String, Object> keys =
          Map.of("studyId", plan.get("studyId").asString(), "round", round, "history", history);
      for (Record site : rows("CALL spread.next($n, $keys)", Map.of("n", NETWORK, "keys", keys))) {
        int place = Integer.parseInt(site.get("id").asString().substring(1));
        note(place, "release");
        spent += price(place);
        if (random.nextDouble() < SUCCESS) {
          set(place, true);
        }
      }
    }

    /** Whether every place is converted by then. */
    private boolean runUntil(double end) {
      while (count > 0 && count < PLACES) {
        now += random.nextExponential() / (SPEED * LINKS.size());
        if (now > end) {
          break;
        }
        int[] link = LINKS.get(random.nextInt(LINKS.size()));
        if (converted[link[0]] != converted[link[1]]) {
          boolean wins = random.nextDouble() < BETA;
          set(link[0], wins);
          set(link[1], wins);
        }
      }
      now = count == PLACES ? now : end;
      return count == PLACES;
    }

    private void set(int place, boolean state) {
      count += Boolean.compare(state, converted[place]);
      converted[place] = state;
    }

    private void note(int place, String event) {
      history.add(Map.of("id", "p" + place, "time", now, "event", event));
    }
  }

  private static List<PlayedCampaign> play(int campaigns, boolean careless) {
    return IntStream.range(0, campaigns).mapToObj(k -> new PlayedCampaign(k, careless)).toList();
  }

  /** How many standard errors the played mean lies above the promised one. */
  private static double excess(List<PlayedCampaign> played) {
    double[] times = played.stream().mapToDouble(one -> one.now).filter(Double::isFinite).toArray();
    DoubleSummaryStatistics all = Arrays.stream(times).summaryStatistics();
    double variance =
        Arrays.stream(times).map(time -> Math.pow(time - all.getAverage(), 2)).sum()
            / (times.length - 1);
    double error = Math.hypot(Math.sqrt(variance / times.length), plan.get("timeError").asDouble());
    return (all.getAverage() - plan.get("meanTime").asDouble()) / error;
  }

  private static double shareDoneBy(List<PlayedCampaign> played, Value time) {
    return (double) played.stream().filter(one -> one.now <= time.asDouble()).count()
        / played.size();
  }

  @Test
  void followingTheAdviceGivesThePromisedTimeWithinTheBudget() {
    List<PlayedCampaign> played = play(CAMPAIGNS, false);

    assertThat(played).allMatch(one -> one.spent <= BUDGET);
    assertThat(excess(played)).isBetween(-3.5, 3.5);
    assertThat(shareDoneBy(played, plan.get("medianTime"))).isBetween(0.38, 0.62);
    assertThat(shareDoneBy(played, plan.get("p90Time"))).isBetween(0.82, 0.97);
  }

  @Test
  void wrongSurveysMissThePromiseAndStillKeepTheBudget() {
    List<PlayedCampaign> played = play(CAMPAIGNS / 2, true);

    assertThat(played).allMatch(one -> one.spent <= BUDGET);
    assertThat(excess(played)).isGreaterThan(3.5);
  }
}
