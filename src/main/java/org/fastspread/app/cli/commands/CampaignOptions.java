package org.fastspread.app.cli.commands;

import java.util.Arrays;
import java.util.List;
import org.fastspread.app.cli.session.CallKeys;
import org.fastspread.app.cli.session.Converters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The keys of {@code spread.plan} that make it plan a campaign, as options. */
final class CampaignOptions {
  private static final String COUNT = "\\d{1,9}";

  @Option(
      names = "--rounds",
      paramLabel = "N|TIMES",
      description = "How many rounds; or their times or dates, such as 0,30,60.")
  private @Nullable String rounds;

  @Option(
      names = "--confidence",
      paramLabel = "CHANCE",
      converter = Converters.Share.class,
      description = "The chance of meeting --deadline. Default: 0.9.")
  private @Nullable Double confidence;

  @Option(
      names = "--success",
      paramLabel = "CHANCE",
      converter = Converters.Share.class,
      description = "The chance that a release converts its site. Default: 1.")
  private @Nullable Double success;

  @Option(
      names = "--survey-delay",
      paramLabel = "TIME",
      converter = Converters.NonNegative.class,
      description = "How long before a round its survey is taken. Default: 0.")
  private @Nullable Double surveyDelay;

  @Option(
      names = "--surveyed",
      paramLabel = "N|IDS",
      description =
          "How many places can be surveyed; or which, with commas; or none. Default: all."
              + " Put a comma after a lone id that is a number.")
  private @Nullable String surveyed;

  @Option(
      names = "--max-sites",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "The most sites in one round.")
  private @Nullable Integer maxSites;

  CallKeys addTo(CallKeys keys) {
    if (rounds != null) {
      keys.put(
          "rounds",
          rounds.matches(COUNT)
              ? Long.valueOf(rounds)
              : items(rounds).stream().map(Converters::numberOrText).toList());
    }
    if (surveyed != null) {
      Object places = surveyed.equals("none") ? List.of() : items(surveyed);
      keys.put("surveyed", surveyed.matches(COUNT) ? Long.valueOf(surveyed) : places);
    }
    return keys.put("confidence", confidence)
        .put("success", success)
        .put("surveyDelay", surveyDelay)
        .put("maxSites", maxSites);
  }

  private static List<String> items(String list) {
    return Arrays.stream(list.split(",")).map(String::strip).toList();
  }
}
