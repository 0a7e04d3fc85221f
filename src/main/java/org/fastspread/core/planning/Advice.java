package org.fastspread.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.ClosedLoop;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.planning.figures.Standing;
import org.fastspread.core.planning.stall.Stall;
import org.fastspread.core.targeting.OpeningRule;
import org.fastspread.core.targeting.Ranking;

/**
 * A continuous plan's recommendation in plain words.
 *
 * @param whole the network as it is stored, of which the problem may cover one component
 * @param names what to call a node
 */
public record Advice(PlanningProblem problem, Plan plan, Network whole, IntFunction<String> names) {
  private static final int MOST_NAMED = 12;
  private static final int MOST_USED_NAMED = 5;

  /** A place is a usual site if it gets so many releases on average. */
  private static final double USUAL = 0.25;

  /** A cost below this share of the budget calls for a word. */
  private static final double UNSPENT = 0.75;

  /** A larger budget is mentioned if it cuts the time to less than this share. */
  private static final double WORTH_MORE = 0.92;

  /** Paragraphs between blank lines: what to expect, where, what to do, and what it takes. */
  public String text() {
    Stall stall = plan.recommended().stall();
    return Stream.of(
            sentences(goal(), outlook(), spending(), rival(), omitted(), more()),
            stall == null ? "" : stall.warning(),
            sentences(coverage(), components(), unreachable()),
            String.join(" ", scenario().world().cautions()),
            sentences(sites(), usualSites()),
            plan.recommended().policy().instructions(),
            practice())
        .filter(paragraph -> !paragraph.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  private String goal() {
    String budget = Digits.text(plan.budget(), 6);
    if (plan.goal() instanceof Goal.Deadline deadline) {
      return "Meeting the deadline of %s on average takes a budget of %s."
          .formatted(wording().amount(deadline.time(), 6) + date(deadline.time()), budget);
    }
    return plan.goal() instanceof Goal.Open
        ? "No budget was given, so a budget of %s was picked from the network's size and communities."
            .formatted(budget)
        : "For a budget of " + budget + ", this is the fastest continuous plan found.";
  }

  private String outlook() {
    PlannedRun run = plan.recommended();
    Summary summary = run.result().summary();
    if (summary.time() == null) {
      return "No simulation of it reached the goal.";
    }
    String late =
        summary.replicates() >= 10 && Double.isFinite(summary.outlook().p90())
            ? " Nine simulations in ten were done by %s."
                .formatted(wording().amount(summary.outlook().p90(), 3))
            : "";
    return "On average it %s after %s, and costs %s releases.%s"
        .formatted(
            isPartial() ? "reaches the goal" : "completes the takeover",
            wording().time(run.time()) + date(run.time()),
            Digits.text(run.cost()),
            late);
  }

  private String date(double time) {
    String date = scenario().world().timeline().isoDate(time);
    return date == null ? "" : " (" + date + ")";
  }

  private String spending() {
    if (plan.recommended().cost() > plan.budget()) {
      return "That cost is above the budget only by the chance of these simulations.";
    }
    return plan.recommended().cost() < UNSPENT * plan.budget()
        ? "Nothing faster was found that spends the rest of the budget."
        : "";
  }

  private String rival() {
    return plan.alternatives().stream()
        .filter(
            run ->
                Double.isFinite(run.time())
                    && !Standing.isOver(run.result().summary(), plan.budget()))
        .min(Comparator.comparingDouble(PlannedRun::time))
        .map(
            run ->
                "The best standard alternative, %s, takes %s and costs %s."
                    .formatted(
                        lower(run.policy()),
                        wording().amount(run.time(), 3),
                        Digits.text(run.cost())))
        .orElse(plan.alternatives().isEmpty() ? "" : "No standard plan keeps to this budget.");
  }

  private String omitted() {
    List<String> slow = plan.hopeless().stream().map(Advice::lower).toList();
    boolean noConstant =
        Stream.concat(plan.rows().stream().map(PlannedRun::policy), plan.hopeless().stream())
            .allMatch(policy -> policy.control().constantRates().isEmpty());
    return sentences(
        slow.isEmpty()
            ? ""
            : "Not shown, for taking over %s times as long: %s."
                .formatted(Digits.count(Plan.HOPELESS), String.join("; ", slow)),
        noConstant
            ? "Constant releases are not shown, since they would miss some components."
            : "");
  }

  private String more() {
    return plan.frontier().stream()
        .filter(
            run ->
                run.budget() > plan.budget()
                    && run.cautiousTime() < WORTH_MORE * plan.recommended().time())
        .findFirst()
        .map(
            run ->
                "With a budget of %s it would take %s."
                    .formatted(Digits.text(run.budget()), wording().amount(run.time(), 3)))
        .orElse("");
  }

  private String coverage() {
    int places = problem.network().nodeCount();
    return isPartial()
        ? "The goal is a coverage of %s%%: %s of the %s. The other %s may stay unconverted."
            .formatted(
                Digits.text(100 * scenario().coverage(), 6),
                Digits.count(scenario().goal()),
                Digits.count(places, "place"),
                Digits.count(places - scenario().goal()))
        : "";
  }

  private String components() {
    int outside = whole.nodeCount() - problem.network().nodeCount();
    int count = whole.components().count();
    if (outside > 0) {
      return ("It covers only the largest component, %s, and leaves out %s in %s. No link leads"
              + " there, so nothing spreads there. Set `component` to 'all' to plan for every place.")
          .formatted(
              Digits.count(problem.network().nodeCount(), "place"),
              Digits.count(outside, "place"),
              Digits.count(count - 1, "other component"));
    }
    return count == 1
        ? ""
        : "The network has %s with no link between them, so none is converted without a start of its own."
            .formatted(Digits.count(count, "component"));
  }

  private String unreachable() {
    Partition components = problem.network().components();
    BitSet reached = new BitSet();
    IntStream.concat(Arrays.stream(problem.candidates()), Arrays.stream(scenario().initial()))
        .forEach(node -> reached.set(components.partOf(node)));
    int places = problem.network().nodeCount() - reached.stream().map(components::size).sum();
    return places == 0
        ? ""
        : "Your sites leave out %s with %s, which nothing can reach."
            .formatted(
                Digits.count(components.count() - reached.cardinality(), "component"),
                Digits.count(places, "place"));
  }

  private String sites() {
    int[] allowed = problem.allowed();
    int[] first = firstSites();
    boolean constant = control().constantRates().isPresent();
    String yours =
        allowed == null
            ? ""
            : (allowed.length == 1 ? "Your only site is " : "Your sites are ")
                + named(allowed, MOST_NAMED)
                + ".";
    boolean same = allowed != null && allowed.length == first.length;
    return sentences(
        yours,
        first.length == 0 || same
            ? ""
            : (constant ? "Release at " : "Open at ") + named(first, MOST_NAMED) + ".");
  }

  /** The sites that the target rule keeps coming back to. */
  private String usualSites() {
    int[] allowed = problem.allowed();
    if (control().constantRates().isPresent() || (allowed != null && allowed.length == 1)) {
      return "";
    }
    double[] releases =
        Objects.requireNonNull(plan.recommended().result().perNode()).introductions();
    int[] first = firstSites();
    boolean later = allowed == null && first.length > 0;
    List<String> usual =
        Arrays.stream(Ranking.byScore(problem.network(), releases).nodes())
            .takeWhile(node -> releases[node] >= USUAL)
            .filter(node -> !later || Arrays.stream(first).noneMatch(site -> site == node))
            .limit(MOST_USED_NAMED)
            .mapToObj(node -> names.apply(node) + " (" + Digits.text(releases[node], 2) + "×)")
            .toList();
    if (usual.isEmpty()) {
      return (later ? "The later sites" : "The sites") + " depend on how the spread goes.";
    }
    return "The %ssites used most, with their mean number of releases: %s."
        .formatted(later ? "later " : "", Wording.list(usual));
  }

  private String practice() {
    String needs =
        control().constantRates().isPresent()
            ? "A continuous plan releases at any moment"
            : "A continuous plan needs to know the state of every place at every moment";
    return needs
        + ", and its budget limits only the average cost. For a plan that a team can carry out,"
        + " with dates, sites and a hard limit on the cost, give `rounds`.";
  }

  private int[] firstSites() {
    ClosedLoop loop = ClosedLoop.of(control());
    if (loop == null) {
      return control().constantRates().orElseThrow().nodes();
    }
    return loop.targeting().rule() instanceof OpeningRule rule ? rule.opening() : new int[0];
  }

  private String named(int[] nodes, int most) {
    List<String> named = new ArrayList<>(Arrays.stream(nodes).limit(most).mapToObj(names).toList());
    if (nodes.length > most) {
      named.add(nodes.length - most + " more");
    }
    return Wording.list(named);
  }

  private static String sentences(String... sentences) {
    return Arrays.stream(sentences).filter(s -> !s.isEmpty()).collect(Collectors.joining(" "));
  }

  private static String lower(Policy policy) {
    return policy.label().toLowerCase(Locale.ROOT);
  }

  private boolean isPartial() {
    return scenario().goal() < problem.network().nodeCount();
  }

  private Control control() {
    return plan.recommended().policy().control();
  }

  private Scenario scenario() {
    return problem.scenario();
  }

  private Wording wording() {
    return new Wording(problem);
  }
}
