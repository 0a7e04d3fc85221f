package org.fastspread.core.formats.places;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Kernel;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.AttributeText;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.jspecify.annotations.Nullable;

/** Gives pairs of places their weights, by their distance and for gravity by their populations. */
final class KernelWeights {
  private final Input input;
  private final NetworkDraft draft;
  private final Kernel kernel;
  private final double[] nearest;
  private double shortest = Double.POSITIVE_INFINITY;
  private double longest;
  private boolean coincide;
  private long pairs;

  KernelWeights(Input input, NetworkDraft draft, Kernel kernel) {
    this.input = input;
    this.draft = draft;
    this.kernel = kernel;
    nearest = new double[draft.ids().size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
  }

  /** Notes a pair. All are noted before any is weighed, since the defaults depend on them. */
  void measure(int a, int b, double km) {
    draft.expectLinks(++pairs, 0);
    coincide |= km == 0;
    longest = Math.max(longest, km);
    if (km > 0) {
      shortest = Math.min(shortest, km);
      nearest[a] = Math.min(nearest[a], km);
      nearest[b] = Math.min(nearest[b], km);
    }
  }

  /**
   * Visits each pair with its weight in place of its distance.
   *
   * @param masses each place's population, as a multiple of the mean; null but for gravity
   */
  void weigh(PlacePair.PairSource source, double @Nullable [] masses, PlacePair.PairVisitor links) {
    LoadOptions.Places keys = input.options().places();
    double scale = keys.scaleKm() != null ? keys.scaleKm() : defaultScale(keys.radiusKm());
    boolean unbounded = kernel == Kernel.POWER || kernel == Kernel.GRAVITY;
    double floor = !unbounded ? 0 : Double.isFinite(shortest) ? shortest : scale;
    if (coincide && floor > 0) {
      input.warn(
          "Some places share their coordinates. The kernel takes them to be %s km apart, like the closest other pair."
              .formatted(Phrases.rounded(floor)));
    }
    long[] lost = {0};
    source.forEach(
        (a, b, km) -> {
          double weight =
              kernel.weight(Math.max(km, floor), scale, keys.exponent())
                  * (masses == null ? 1 : masses[a] * masses[b]);
          if (!Double.isFinite(weight)) {
            throw input.keyError(
                "scaleKm", "and `exponent` give a weight that is not finite. Choose smaller ones.");
          }
          lost[0] += weight == 0 ? 1 : 0;
          links.visit(a, b, weight);
        });
    if (lost[0] > 0 && (masses != null || keys.joinsParts())) {
      input.doubt(
          Doubt.of(
              DoubtKind.DROPPED_ROWS,
              "The kernel gives %s no weight, so places may be cut off. Check %s."
                  .formatted(
                      Phrases.count(lost[0], "link"),
                      masses != null ? "`populationColumn` for zeros" : "`scaleKm`")));
    }
  }

  private double defaultScale(@Nullable Double radius) {
    if (kernel == Kernel.EXPONENTIAL && (radius != null || longest > 0)) {
      double scale = (radius != null ? radius : longest) / 3;
      input.warn(
          "The kernel falls by the factor e every %s km, a third of the radius. Set `scaleKm` to choose another distance."
              .formatted(Phrases.rounded(scale)));
      return scale;
    }
    double[] known = Arrays.stream(nearest).filter(Double::isFinite).sorted().toArray();
    if (known.length == 0
        || !(kernel == Kernel.GRAVITY
            || (kernel == Kernel.POWER && input.options().links().areDistances()))) {
      return 1;
    }
    double scale = known[known.length / 2];
    input.warn(
        "A link%s weighs 1 at %s km, the usual distance to the nearest place, and falls with the distance to the power of %s (see `scaleKm` and `exponent`)."
            .formatted(
                kernel == Kernel.GRAVITY ? " between places of mean population" : "",
                Phrases.rounded(scale),
                Phrases.decimal(input.options().places().exponent())));
    return scale;
  }

  /** The populations of these nodes, from their attributes, as multiples of the mean. */
  static double[] masses(
      Input input, NetworkDraft draft, List<String> ids, @Nullable String column) {
    List<String> names =
        draft.attributes().values().stream()
            .flatMap(own -> own.keySet().stream())
            .distinct()
            .sorted()
            .toList();
    int found = column != null ? ColumnNames.find(names, column) : ColumnNames.population(names);
    if (found < 0) {
      throw input.keyError(
          "populationColumn",
          "must name the populations for the gravity kernel. The places have %s."
              .formatted(names.isEmpty() ? "no attributes" : Phrases.list(names)));
    } else if (column == null) {
      input.warn(
          "Took %s as the population. `populationColumn` chooses another."
              .formatted(Phrases.quote(names.get(found))));
    }
    double[] masses = new double[ids.size()];
    for (int i = 0; i < masses.length; i++) {
      Attribute value = draft.attributes().getOrDefault(ids.get(i), Map.of()).get(names.get(found));
      String text = AttributeText.text(value);
      masses[i] =
          value instanceof Attribute.Real real
              ? real.value()
              : value instanceof Attribute.Whole whole ? (double) whole.value() : grouped(text);
      if (!(masses[i] >= 0)) {
        throw input.error(
            draft.lineOf(draft.ids().indexOf(ids.get(i))),
            "the place %s has %s in %s, but the gravity kernel needs a population of 0 or more. Mend it, or check `populationColumn`."
                .formatted(
                    Phrases.quote(ids.get(i)),
                    text.isEmpty() ? "nothing" : Phrases.quote(text),
                    Phrases.quote(names.get(found))));
      }
    }
    double mean = Arrays.stream(masses).average().orElse(0);
    return Arrays.stream(masses).map(mass -> mean > 0 ? mass / mean : 0).toArray();
  }

  /** People come in whole numbers, so in 1,234 the mark separates thousands. */
  private static double grouped(String text) {
    return text.matches("\\d{1,3}(?:[.,]\\d{3})++")
        ? Numbers.approximate(text.replaceAll("[.,]", ""))
        : Numbers.approximate(text);
  }
}
