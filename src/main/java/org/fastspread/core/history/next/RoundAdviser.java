package org.fastspread.core.history.next;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fastspread.core.control.Briefing;
import org.fastspread.core.control.Dispatcher;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.history.FieldHistory;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.history.next.FieldLog.LatestSurvey;
import org.fastspread.core.history.next.RoundAdvice.FollowingRound;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.text.Ordinals;
import org.fastspread.core.world.Purse;
import org.fastspread.core.world.Quota;
import org.fastspread.core.world.World;
import org.jspecify.annotations.Nullable;

/** Advises one round of a real campaign, from what really happened. */
public final class RoundAdviser {
  private static final int MOST_NAMED = 5;

  private final Briefing briefing;
  private final Rounds plan;
  private final World world;
  private final RoundCalendar calendar;
  private final RoundQuestion question;
  private final List<String> assumptions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private RoundAdviser(Briefing briefing, RoundQuestion question) {
    this.briefing = briefing;
    this.question = question;
    plan = briefing.rounds();
    world = briefing.world();
    calendar = new RoundCalendar(plan, world.timeline());
  }

  /**
   * The sites of the round asked for, or else of the one that is due.
   *
   * @throws InvalidInputException if the round's survey lacks places, or no round is left
   */
  public static RoundAdvice advise(Briefing briefing, RoundQuestion question) {
    return new RoundAdviser(briefing, question).advise();
  }

  private RoundAdvice advise() {
    for (FieldHistory given : Arrays.asList(question.history(), question.survey())) {
      warnings.addAll(given == null ? List.of() : given.warnings());
    }
    RoundLog known =
        RoundLog.of(question, new RoundFinder(calendar, world), briefing.network(), warnings);
    int round = known.round();
    FieldLog log = withOpeningSurvey(known.log());
    for (int earlier = 0; earlier < round; earlier++) {
      if (calendar.time(earlier) > known.reportedUntil() && !isReported(earlier, known)) {
        log = log.plus(assume(earlier, log));
      }
    }
    LatestSurvey survey = surveyFor(round, log);
    boolean reached = isGoal(survey.novel());
    double time = Math.max(calendar.time(round), log.end());
    int[] sites = reached ? new int[0] : sites(round, log);
    Purse spent = log.happenings().spent(world);
    Purse available = new Dispatcher(briefing).purse(round, log.happenings());
    Purse cost = Purse.priceOf(sites, world);
    remarkOnMoney(round, log, spent, available.minus(cost));
    return new RoundAdvice(
        round,
        time,
        sites,
        available,
        cost,
        plan.total(world).minus(spent).minus(cost),
        survey.seen().cardinality(),
        survey.novel().cardinality(),
        reached,
        List.copyOf(assumptions),
        warnings.stream().distinct().toList(),
        log.plus(FieldLog.released(sites, time)).entries(),
        reached ? null : following(round, time));
  }

  /** A round that was held a little early is in the history all the same. */
  private boolean isReported(int round, RoundLog known) {
    return known.log().releases().times().anyMatch(time -> calendar.nearestRound(time) == round);
  }

  /** The rule looks ahead from the time of the round, which cannot be before the history's end. */
  private int[] sites(int round, FieldLog log) {
    Briefing now =
        log.end() <= calendar.time(round)
            ? briefing
            : new Briefing(
                briefing.network(),
                briefing.beta(),
                world,
                briefing.initial(),
                briefing.coverage(),
                calendar.heldAt(round, log.end()).plan());
    return new Dispatcher(now).sites(round, log.happenings());
  }

  /** Nobody needs to survey at time 0: the start is known. A simulation notes it all the same. */
  private FieldLog withOpeningSurvey(FieldLog log) {
    if (calendar.time(0) > 0 || !plan.surveysBefore(0)) {
      return log;
    }
    BitSet unseen = wanted();
    log.where(entry -> entry.time() == 0).findings().entries().forEach(e -> unseen.clear(e.node()));
    List<HistoryEntry> start =
        unseen.stream()
            .mapToObj(
                node -> {
                  boolean novel = Arrays.binarySearch(briefing.initial(), node) >= 0;
                  return new HistoryEntry(
                      node, 0, novel ? HistoryEvent.NOVEL : HistoryEvent.ORIGINAL, 0);
                })
            .toList();
    return new FieldLog(start).plus(log.entries());
  }

  /** The releases of a round that lies between the history and the survey. */
  private List<HistoryEntry> assume(int round, FieldLog log) {
    double last = log.findings().end();
    double surveyed =
        log.findings()
            .times()
            .filter(t -> t < last && calendar.nearestSurvey(t) == round)
            .max()
            .orElse(FieldLog.NEVER);
    if (plan.surveysBefore(round) && surveyed == FieldLog.NEVER) {
      if (question.history() != null) {
        return List.of();
      }
      throw new InvalidInputException(
          "`history` is missing, and without it nobody knows what the %s round released and cost. Give it, or that round's survey as well."
              .formatted(Ordinals.of(round)));
    }
    double time = Math.max(calendar.time(round), plan.surveysBefore(round) ? surveyed : 0);
    FieldLog before = log.where(entry -> entry.time() <= time);
    if (plan.surveysBefore(round)) {
      requireWhole(before.latestSurvey(), round);
    }
    int[] sites = sites(round, before);
    if (sites.length > 0) {
      assumptions.add(
          "The %s round was carried out as %s: %s %s."
              .formatted(
                  Ordinals.of(round),
                  plan.rounds().get(round).chooses() ? "advised" : "planned",
                  Phrases.count(sites.length, "release"),
                  calendar.when(time)));
    }
    return FieldLog.released(sites, time);
  }

  private LatestSurvey surveyFor(int round, FieldLog log) {
    LatestSurvey survey = log.latestSurvey();
    double before = round == 0 ? FieldLog.NEVER : calendar.time(round - 1);
    boolean releasedSince = !log.upToLastSurvey().equals(log);
    // Findings that the round before has already acted on are no survey for this one.
    boolean used =
        round > 0
            && releasedSince
            && plan.surveyTime(round) > before
            && (survey.time() <= before
                || question.round().isEmpty()
                || calendar.nearestSurvey(survey.time()) < round);
    if (used || !plan.surveysBefore(round)) {
      survey = new LatestSurvey(FieldLog.NEVER, new BitSet(), new BitSet());
    }
    if (plan.surveysBefore(round)) {
      requireWhole(survey, round);
    }
    if (question.round().isPresent()
        && !survey.seen().isEmpty()
        && calendar.nearestSurvey(survey.time()) < round) {
      warnings.add(
          "The latest survey was taken %s, long before this round's was due, %s."
              .formatted(calendar.when(survey.time()), calendar.when(plan.surveyTime(round))));
    }
    return survey;
  }

  private void requireWhole(LatestSurvey survey, int round) {
    BitSet lacking = wanted();
    int wanted = lacking.cardinality();
    lacking.andNot(survey.seen());
    if (lacking.isEmpty()) {
      return;
    }
    List<String> ids = lacking.stream().limit(MOST_NAMED).mapToObj(briefing.network()::id).toList();
    String gap =
        survey.seen().isEmpty()
            ? "there is no survey for the %s round, which is due %s"
                .formatted(Ordinals.of(round), calendar.when(plan.surveyTime(round)))
            : "the survey for the %s round lacks %s of its %s: %s%s"
                .formatted(
                    Ordinals.of(round),
                    Phrases.number(lacking.cardinality()),
                    Phrases.count(wanted, "place"),
                    Phrases.list(ids),
                    lacking.cardinality() > ids.size() ? " and others" : "");
    if (question.partialSurvey()) {
      warnings.add("The advice rests on less than was planned, since " + gap + ".");
      return;
    }
    String cause =
        gap
            + ". Give yes or no for each place; an empty cell is neither. To go on without, set `partialSurvey: true`.";
    FieldHistory blamed = question.survey() != null ? question.survey() : question.history();
    throw blamed != null
        ? blamed.error(0, cause)
        : new InvalidInputException("`history` is missing, so " + cause);
  }

  /** The places that the plan surveys. */
  private BitSet wanted() {
    BitSet wanted = new BitSet();
    int[] surveyed = plan.surveyed();
    (surveyed == null ? IntStream.range(0, briefing.network().nodeCount()) : IntStream.of(surveyed))
        .forEach(wanted::set);
    return wanted;
  }

  private boolean isGoal(BitSet novel) {
    Quota goal = new Quota(briefing.network().nodeCount(), world.sizes(), briefing.coverage());
    return goal.units(novel.stream().toArray()) >= goal.needed();
  }

  private void remarkOnMoney(int round, FieldLog log, Purse spent, Purse unspent) {
    Purse planned =
        plan.rounds().stream()
            .limit(round)
            .map(earlier -> earlier.allowance(world))
            .reduce(Purse.EMPTY, Purse::plus);
    if (log.releases().entries().isEmpty() && planned.amount() > 0) {
      warnings.add(
          "The history has no release, so the %s meant for earlier rounds counts as unspent. If they were carried out, add their releases, or give the findings as `survey`."
              .formatted(planned));
    } else if (!planned.affords(spent)) {
      warnings.add(
          "Releases so far cost %s, where the earlier rounds had %s. %s"
              .formatted(
                  spent,
                  planned,
                  unspent.amount() < 0
                      ? "This round's sites are fixed, so the difference is not saved here."
                      : "The difference is taken from this round, and if need be from later ones."));
    }
  }

  /** A campaign that has fallen behind by half an interval keeps its intervals, not its dates. */
  private @Nullable FollowingRound following(int round, double time) {
    int next = round + 1;
    while (next < calendar.count() && Arrays.equals(plan.rounds().get(next).sites(), new int[0])) {
      next++;
    }
    if (next == calendar.count()) {
      return null;
    }
    boolean behind = time > (calendar.time(round) + calendar.time(next)) / 2;
    RoundCalendar due = behind ? calendar.heldAt(round, time) : calendar;
    return new FollowingRound(
        next, due.time(next), plan.surveysBefore(next) ? due.plan().surveyTime(next) : null);
  }
}
