package org.fastspread.app.cli.commands;

import static org.neo4j.driver.Values.parameters;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fastspread.app.cli.session.CallKeys;
import org.fastspread.app.cli.session.SheetFile;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.Json;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AccessMode;
import picocli.CommandLine.Option;

/** The files that a team takes along. */
final class SheetOptions {
  static final String HEADING = "%nTo take along:%n";

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description = "Write the sites, as CSV, or as GeoJSON if the name ends in .geojson.")
  @Nullable Path sites;

  @Option(
      names = "--survey-sheet",
      paramLabel = "FILE",
      description = "Write a blank sheet for the coming survey, as CSV.")
  @Nullable Path survey;

  /** Refuses at once what could not be written, or would overwrite one of these files. */
  void check(List<@Nullable Path> inputs) {
    List<@Nullable Path> others = new ArrayList<>(inputs);
    SheetFile.checked(sites, others);
    others.add(sites);
    SheetFile blank = SheetFile.checked(survey, others);
    if (blank != null) {
      blank.requireNoFindings();
    }
  }

  /** Writes the rows of {@code spread.study.sites} or {@code spread.study.survey}. */
  static void write(Database database, String sheet, String studyId, CallKeys keys, Path file) {
    database.stream(
        AccessMode.READ,
        "CALL spread.study." + sheet + "($id, $keys)",
        parameters("id", studyId, "keys", keys.value()),
        result -> {
          new SheetFile(file).write(result.keys(), result.list(Json::of));
          return file;
        });
  }
}
