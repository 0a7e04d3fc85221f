package org.fastspread.app.cli.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import org.fastspread.app.cli.print.CommandFailure;
import org.fastspread.app.client.Csv;
import org.fastspread.app.client.GeoJson;
import org.fastspread.app.client.Json;
import org.jspecify.annotations.Nullable;

/** A table that a command writes, whole or not at all: CSV, unless it ends in .geojson or .json. */
public record SheetFile(Path path) {
  /** Refuses before any work a file that cannot be written, or that is one of the others. */
  public static @Nullable SheetFile checked(@Nullable Path path, List<@Nullable Path> others) {
    if (path == null) {
      return null;
    }
    Path absolute = path.toAbsolutePath().normalize();
    Path folder = absolute.getParent();
    if (Files.isDirectory(path) || folder == null) {
      throw new CommandFailure(path + " is a folder. Name a file.");
    } else if (!Files.isDirectory(folder)) {
      throw new CommandFailure("There is no folder %s to write %s in.".formatted(folder, path));
    } else if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw new CommandFailure("You have no permission to write " + path + ".");
    } else if (path.toString().matches("(?i).*\\.(xlsx?|ods)")) {
      throw new CommandFailure(path + " would hold CSV. End its name in .csv; Excel opens that.");
    }
    for (Path other : others) {
      if (other != null && other.toAbsolutePath().normalize().equals(absolute)) {
        throw new CommandFailure(path + " is named twice, and would be overwritten.");
      }
    }
    return new SheetFile(path);
  }

  /** Refuses to put a blank survey sheet in the place of anything but another. */
  public void requireNoFindings() {
    try {
      if (Files.isRegularFile(path)
          && !Files.readAllLines(path, ISO_8859_1).stream()
              .skip(1)
              .allMatch(row -> row.endsWith(","))) {
        throw new CommandFailure(
            path + " exists and may hold findings. Give the blank survey sheet another name.");
      }
    } catch (IOException e) {
      throw new CommandFailure(path + " exists and cannot be read.", e);
    }
  }

  public void write(List<String> columns, List<? extends JsonNode> rows) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    String text;
    if (name.endsWith(".geojson")) {
      text = GeoJson.of(rows) + "\n";
    } else if (name.endsWith(".json")) {
      text = Json.MAPPER.createArrayNode().addAll(rows).toPrettyString() + "\n";
    } else {
      text =
          rows.stream()
              .map(row -> Csv.line(columns, row))
              .collect(Collectors.joining("", Csv.header(columns), ""));
    }
    try {
      write(text);
    } catch (IOException e) {
      throw new CommandFailure("%s cannot be written (%s).".formatted(path, e.getMessage()), e);
    }
  }

  private void write(String text) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      Files.writeString(path, text); // A pipe or a device must stay one.
      return;
    }
    Path target = Files.exists(path) ? path.toRealPath() : path;
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      Files.writeString(draft, text);
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
