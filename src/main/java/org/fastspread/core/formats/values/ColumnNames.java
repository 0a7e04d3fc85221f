package org.fastspread.core.formats.values;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the usual names of columns and attributes mean, in any case and with any punctuation. */
public final class ColumnNames {
  private static final int LONGEST_NAME = 200;
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Set<String> SOURCE =
      setOf(
          "source src from origin orig sender quelle von origen origem origine fromnode fromnodeid sourceid fromid");
  private static final Set<String> TARGET =
      setOf(
          "target tgt trg dst to destination dest receiver recipient sink ziel nach destino cible tonode tonodeid targetid toid");
  private static final Set<String> PAIRS =
      setOf(
          "1/2 0/1 a/b i/j u/v one/two first/second start/end head/tail tail/head ego/alter parent/child left/right follower/followee citing/cited actor/recipient home/work home/workplace residence/work residence/workplace h/w o/d ori/dest ori/des");
  private static final Set<String> NOT_AN_END =
      setOf(
          "lat latitude lon lng long longitude time date year weight type pop population address");
  private static final Set<String> LATITUDE =
      setOf("lat latitude latitud latitudine breitengrad decimallatitude intptlat");
  private static final Set<String> LONGITUDE =
      setOf("lon lng long longitude longitud longitudine langengrad decimallongitude intptlong");
  private static final Set<String> WEIGHT = setOf("weight weights wt wgt w gewicht poids peso");
  private static final Set<String> AMOUNT =
      setOf(
          "value count counts strength flow freq frequency n rate volume trips passengers migrants intensity amount flows commuters workers people persons movers travellers travelers journeys visits observation total viajes viagens pendler anzahl");
  private static final Set<String> NO_AMOUNT =
      setOf(
          "id key index row no code directed type kind class layer label time t timestamp ts date datetime year month day week hour start end sign dist distance length km miles cost lat latitude lon lng longitude cod codigo fips error moe fecha datum дата 日付 日期 jahr annee");
  private static final Set<String> DISTANCE =
      setOf(
          "dist distance distances distancia distanz entfernung km kilometres kilometers miles metres meters length");
  private static final Set<String> EFFORT = setOf("cost minutes mins traveltime drivetime");
  private static final Set<String> MEETING = setOf("contact call calls talk spent together");
  private static final Set<String> EAST =
      setOf(
          "x e east easting eastings utmx utme utmeast utmeasting pointx xcoord coordx xcoordinate xm xutm rechtswert este");
  private static final Set<String> NORTH =
      setOf(
          "y n north northing northings utmy utmn utmnorth utmnorthing pointy ycoord coordy ycoordinate ym yutm hochwert norte");
  private static final Set<String> POPULATION =
      setOf(
          "pop population inhabitants residents households einwohner habitants poblacion populacao");
  private static final Set<String> TOTAL =
      setOf(
          "total totals grandtotal sum summe gesamt insgesamt gesamtergebnis totale totaal totalt итого 合计 合計 总计");
  private static final List<String> ID =
      List.of(
          "id",
          "nodeid",
          "node",
          "vertex",
          "geonameid",
          "geoid",
          "fips",
          "iata",
          "code",
          "siteid",
          "placeid");
  private static final List<String> NAME =
      List.of(
          "name",
          "label",
          "title",
          "place",
          "site",
          "village",
          "town",
          "city",
          "location",
          "nom",
          "nombre");

  /**
   * The columns of a link's two ends.
   *
   * @param certain whether the names say "source" and "target" in some way, and no others do
   */
  public record Ends(int source, int target, boolean certain) {}

  private ColumnNames() {}

  public static List<String> words(String name) {
    if (name.length() > LONGEST_NAME) {
      return List.of(name);
    }
    String plain = ACCENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
    return BETWEEN_WORDS
        .splitAsStream(plain)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** The name without case, accents, blanks and punctuation. */
  public static String key(String name) {
    return String.join("", words(name));
  }

  /** The position of a name that the user gave, or -1. */
  public static int find(List<String> names, String wanted) {
    String key = key(wanted);
    int exact = names.indexOf(wanted);
    return exact >= 0 || key.isEmpty() ? exact : first(names, name -> key(name).equals(key));
  }

  /** Names such as from and to, or origin_id and destination_id. */
  public static @Nullable Ends directedEnds(List<String> names) {
    List<Ends> found = pairs(names, (a, b) -> SOURCE.contains(a) && TARGET.contains(b));
    int source = first(names, name -> SOURCE.contains(key(name)));
    int target = first(names, name -> TARGET.contains(key(name)));
    if (source >= 0 && target >= 0) {
      return new Ends(source, target, true);
    }
    return found.isEmpty()
        ? null
        : new Ends(found.get(0).source, found.get(0).target, found.size() == 1);
  }

  /** Names such as node1 and node2, which might also be the ids of two nodes. */
  public static @Nullable Ends pairedEnds(List<String> names) {
    List<Ends> found = pairs(names, (a, b) -> PAIRS.contains(a + "/" + b));
    return found.isEmpty() ? null : found.get(0);
  }

  public static int latitude(List<String> names) {
    return coordinate(names, LATITUDE);
  }

  public static int longitude(List<String> names) {
    return coordinate(names, LONGITUDE);
  }

  public static boolean hasCoordinates(List<String> names) {
    return latitude(names) >= 0 && longitude(names) >= 0 && latitude(names) != longitude(names);
  }

  /** A map's first coordinate, in whatever unit. */
  public static int east(List<String> names) {
    return axis(names, EAST, "easting");
  }

  public static int north(List<String> names) {
    return axis(names, NORTH, "northing");
  }

  private static int axis(List<String> names, Set<String> keys, String word) {
    int spelled = first(names, name -> words(name).contains(word));
    int longer =
        first(
            names,
            name ->
                key(name).length() > 1 && keys.contains(key(name).replaceFirst("(?<=...)m$", "")));
    int letter = first(names, name -> key(name).matches("[xy]") && keys.contains(key(name)));
    return IntStream.of(spelled, longer, letter, first(names, name -> keys.contains(key(name))))
        .filter(at -> at >= 0)
        .findFirst()
        .orElse(-1);
  }

  public static int population(List<String> names) {
    int whole = first(names, name -> POPULATION.contains(key(name)));
    return whole >= 0
        ? whole
        : first(
            names,
            name ->
                words(name).stream().anyMatch(POPULATION::contains)
                    && !words(name).contains("density"));
  }

  public static boolean isDistance(String name) {
    return words(name).stream().anyMatch(DISTANCE::contains);
  }

  /** A distance, or a time or cost of travel. */
  public static boolean growsWithDistance(String name) {
    return isDistance(name)
        || EFFORT.contains(key(name))
        || (words(name).stream().anyMatch(EFFORT::contains)
            && words(name).stream().noneMatch(MEETING::contains));
  }

  public static int id(List<String> names) {
    return preferred(names, ID);
  }

  public static int name(List<String> names) {
    return preferred(names, NAME);
  }

  /** The label of a last row or column that holds sums. */
  public static boolean isTotal(String label) {
    return TOTAL.contains(key(label));
  }

  public static boolean isWeight(String name) {
    return WEIGHT.contains(key(name)) || words(name).contains("weight");
  }

  /** A name such as count or flow, which usually measures how strong a link is. */
  public static boolean isAmount(String name) {
    return !isNoAmount(name) && words(name).stream().anyMatch(AMOUNT::contains);
  }

  /** A time, an id or a distance: a number that does not grow with the strength of a link. */
  public static boolean isNoAmount(String name) {
    return words(name).stream().anyMatch(NO_AMOUNT::contains);
  }

  public static int first(List<String> names, Predicate<String> test) {
    return IntStream.range(0, names.size())
        .filter(i -> test.test(names.get(i)))
        .findFirst()
        .orElse(-1);
  }

  private static int preferred(List<String> names, List<String> keys) {
    List<String> own = names.stream().map(ColumnNames::key).toList();
    return keys.stream().mapToInt(own::indexOf).filter(at -> at >= 0).findFirst().orElse(-1);
  }

  private static int coordinate(List<String> names, Set<String> keys) {
    int whole = first(names, name -> keys.contains(key(name)));
    Predicate<String> inPart = name -> words(name).stream().anyMatch(keys::contains);
    return whole >= 0 || names.stream().filter(inPart).count() != 1 ? whole : first(names, inPart);
  }

  /** Pairs of names that differ in one word; those of ids come first. */
  private static List<Ends> pairs(List<String> names, BiPredicate<String, String> opposite) {
    List<List<String>> words = names.stream().limit(100).map(ColumnNames::words).toList();
    List<Ends> found = new ArrayList<>();
    for (int s = 0; s < words.size(); s++) {
      for (int t = 0; t < words.size(); t++) {
        List<String> a = words.get(s);
        List<String> b = words.get(t);
        if (a.size() == b.size() && a.stream().noneMatch(NOT_AN_END::contains)) {
          int[] differing =
              IntStream.range(0, a.size()).filter(k -> !a.get(k).equals(b.get(k))).toArray();
          if (differing.length == 1 && opposite.test(a.get(differing[0]), b.get(differing[0]))) {
            found.add(new Ends(s, t, false));
          }
        }
      }
    }
    found.sort(Comparator.comparing(ends -> !words.get(ends.source).contains("id")));
    return found;
  }

  private static Set<String> setOf(String words) {
    return Set.of(words.split(" "));
  }
}
