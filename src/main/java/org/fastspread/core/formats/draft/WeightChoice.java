package org.fastspread.core.formats.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.input.Sightings;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Remedy;

/** Chooses the weight among the named columns or attributes of links, and says when it guessed. */
public final class WeightChoice {
  private static final int MOST_CHOICES = 12;

  private WeightChoice() {}

  /** Whether a cell says that the weight is unknown. */
  public static boolean isUnknown(Input input, String cell) {
    Set<String> given = input.options().checks().missingValues();
    return cell.equals("NA") || (given != null && given.contains(cell));
  }

  /**
   * The weight of a record that gives none: `missingWeight`, or else 1 if nothing is written, and 0
   * if the cell says that it is unknown.
   */
  public static double inPlaceOf(Input input, boolean unknown) {
    Double given = input.options().checks().missingWeight();
    return given != null ? given : unknown || input.options().links().areDistances() ? 0 : 1;
  }

  /**
   * Reports the records without a weight. Their examples are the cells.
   *
   * @param usual whether the format leaves out a weight of 1
   */
  public static void reportMissing(Input input, Sightings missing, long records, boolean usual) {
    if (missing.count() == 0) {
      return;
    }
    List<String> marks = missing.examples().stream().filter(cell -> !cell.isEmpty()).toList();
    double blank = inPlaceOf(input, false);
    double marked = inPlaceOf(input, true);
    String text =
        "Found no weight in %s of %s%s; %s."
            .formatted(
                Phrases.number(missing.count()),
                Phrases.count(records, "record"),
                missing.where(input),
                marks.isEmpty() || blank == marked
                    ? "each of those " + effect(blank)
                    : "each with %s %s%s"
                        .formatted(
                            Phrases.list(marks),
                            effect(marked),
                            missing.examples().contains("")
                                ? ", and each other one " + effect(blank)
                                : ""));
    LoadOptions.Checks checks = input.options().checks();
    boolean asked =
        checks.missingValues() != null && checks.missingValues().containsAll(missing.examples());
    if (checks.missingWeight() != null
        || asked
        || (marks.isEmpty() && (usual || missing.count() == records))) {
      input.warn(text);
    } else {
      input.doubt(
          Doubt.of(
                  DoubtKind.MISSING_WEIGHTS,
                  text + " `missingWeight` gives them a weight, and 0 leaves them out.")
              .at(missing.lines())
              .offer(
                  Remedy.of("Leave them out").with("missingWeight", 0),
                  Remedy.of("Count each as 1").with("missingWeight", 1)));
    }
  }

  private static String effect(double weight) {
    return weight == 0 ? "is left out" : "counts " + Phrases.decimal(weight);
  }

  /**
   * The position of the weight among the names, or -1 if links weigh 1.
   *
   * @param numeric whether the values under a name are numbers
   */
  public static int among(Input input, List<String> names, IntPredicate numeric) {
    int distance =
        IntStream.range(0, names.size())
            .filter(k -> ColumnNames.growsWithDistance(names.get(k)) && numeric.test(k))
            .findFirst()
            .orElse(-1);
    if (distance >= 0 && input.options().links().areDistances()) {
      input.warn(
          "Took %s as the distances. `weightColumn` chooses another."
              .formatted(Phrases.quote(names.get(distance))));
      return distance;
    }
    int weight = ColumnNames.find(names, "weight");
    if (weight >= 0) {
      return weight;
    }
    List<String> numbers =
        IntStream.range(0, names.size()).filter(numeric).mapToObj(names::get).toList();
    List<String> likely = names.stream().filter(ColumnNames::isWeight).toList();
    if (likely.isEmpty()) {
      List<String> possible =
          numbers.stream().filter(name -> !ColumnNames.isNoAmount(name)).toList();
      likely =
          possible.size() == 1 && (names.size() == 1 || ColumnNames.isAmount(possible.get(0)))
              ? possible
              : List.of();
    }
    if (likely.size() == 1) {
      input.warn(
          "Took %s as the weight. `weightColumn` chooses another, and `weighted: false` none."
              .formatted(Phrases.quote(likely.get(0))));
      return names.indexOf(likely.get(0));
    }
    if (!numbers.isEmpty()) {
      reportUnused(input, numbers);
    }
    return -1;
  }

  private static void reportUnused(Input input, List<String> numbers) {
    String text =
        "Nothing is clearly the weight, so every record counts 1. To use one of %s, set `weightColumn`."
            .formatted(Phrases.list(numbers));
    List<Remedy> remedies = new ArrayList<>();
    for (String name : numbers.subList(0, Math.min(numbers.size(), MOST_CHOICES))) {
      if (ColumnNames.growsWithDistance(name)) {
        remedies.add(
            Remedy.of("Make near strong, by " + Phrases.quote(name))
                .with("weightColumn", name)
                .with("distances", true));
      } else if (!ColumnNames.isNoAmount(name)
          && !ColumnNames.words(name).contains("x")
          && !ColumnNames.words(name).contains("y")) {
        remedies.add(Remedy.of("Weigh by " + Phrases.quote(name)).with("weightColumn", name));
      }
    }
    if (remedies.isEmpty()) {
      input.warn(text);
      return;
    }
    remedies.add(Remedy.of("Count every record as 1").with("weighted", false));
    input.doubt(
        new Doubt(
            DoubtKind.UNUSED_WEIGHTS,
            text
                + (numbers.stream().anyMatch(ColumnNames::growsWithDistance)
                    ? " With `distances: true`, a short distance gives a strong link."
                    : ""),
            List.of(),
            remedies));
  }
}
