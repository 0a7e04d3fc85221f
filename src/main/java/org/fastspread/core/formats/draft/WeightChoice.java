package org.fastspread.core.formats.draft;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.ColumnNames;

/** Chooses the weight among the named columns or attributes of links, and says when it guessed. */
public final class WeightChoice {
  private WeightChoice() {}

  public static void warnOfMissing(Input input, long missing, long records) {
    if (missing > 0) {
      input.warn(
          "Found no weight in %s of %s; each of those counts 1."
              .formatted(Phrases.number(missing), Phrases.count(records, "record")));
    }
  }

  /**
   * The position of the weight among the names, or -1 if links weigh 1.
   *
   * @param numeric whether the values under a name are numbers
   */
  public static int among(Input input, List<String> names, IntPredicate numeric) {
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
      input.warn(
          "Nothing is clearly the weight, so every record counts 1. To use one of %s, set `weightColumn`."
              .formatted(Phrases.list(numbers)));
    }
    return -1;
  }
}
