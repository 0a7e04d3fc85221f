package org.fastspread.app.cli.session;

import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import org.fastspread.app.cli.print.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The keys that say what a history's cells mean, as options. */
public final class HistoryFileOptions {
  public static final String HEADING = "%nReading surveys (recognised where left out):%n";

  /** As the key takes them. */
  enum DayAndMonth {
    dayFirst,
    monthFirst
  }

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dayFirst or monthFirst, for dates such as 03/04/2027.")
  private @Nullable DayAndMonth dateOrder;

  @Option(
      names = "--threshold",
      paramLabel = "SHARE",
      converter = Converters.Share.class,
      description = "The share of positives from which a place is converted. Default: 0.5.")
  private @Nullable Double threshold;

  @Option(names = "--time-column", paramLabel = "COLUMN", description = "The time or date.")
  private @Nullable String timeColumn;

  @Option(names = "--event-column", paramLabel = "COLUMN", description = "What was found or done.")
  private @Nullable String eventColumn;

  /**
   * A file as the value of {@code history} or {@code survey}, in a form that a queued job keeps.
   */
  public static Map<String, String> content(Path file, Terminal terminal) {
    return Map.of(
        "base64",
        Base64.getEncoder().encodeToString(InputFile.read(file, terminal)),
        "filename",
        InputFile.isStandardInput(file) ? "The input" : String.valueOf(file.getFileName()));
  }

  public CallKeys addTo(CallKeys keys) {
    return keys.put("dateOrder", dateOrder == null ? null : dateOrder.name())
        .put("threshold", threshold)
        .put("timeColumn", timeColumn)
        .put("eventColumn", eventColumn);
  }
}
