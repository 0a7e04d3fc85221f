package org.fastspread.core.formats.links;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Lines;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.input.Sightings;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.formats.values.Splitter;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Remedy;

/**
 * Cytoscape's simple interaction format: a node, a relation, and the nodes that it relates to. Tabs
 * separate them if the file has any, otherwise blanks.
 */
public final class SifReader {
  private static final int SAMPLE_LINES = 200;

  private SifReader() {}

  /** Without the extension: a few words in second place, between columns that share ids. */
  public static boolean recognises(Input input) throws IOException {
    LoadOptions options = input.options();
    if (options.links().source() != null
        || options.dialect().delimiter() != null
        || options.dialect().header() != null) {
      return false;
    }
    Splitter splitter = splitter(input);
    List<String> lines =
        input
            .head()
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .limit(SAMPLE_LINES)
            .toList();
    List<List<String>> rows =
        lines.stream()
            .limit(lines.size() - (input.head().endsWith("\n") || lines.size() < 5 ? 0L : 1L))
            .map(line -> new Row(0, splitter.splitLoosely(line)).filled())
            .filter(row -> row.size() > 1)
            .toList();
    if (rows.isEmpty() || ColumnNames.directedEnds(rows.get(0)) != null) {
      return false;
    } else if (input.hasExtension("sif")) {
      return true;
    }
    Set<String> relations = rows.stream().map(row -> row.get(1)).collect(Collectors.toSet());
    Set<String> sources = rows.stream().map(row -> row.get(0)).collect(Collectors.toSet());
    List<String> targets = rows.stream().flatMap(row -> row.stream().skip(2)).toList();
    boolean numbered = sources.stream().allMatch(id -> Numbers.natural(id) >= 0);
    return 2 * relations.size() <= rows.size()
        && rows.stream().allMatch(row -> row.size() > 2)
        && rows.stream().filter(row -> row.get(1).equals(rows.get(0).get(1))).count() > 1
        && relations.stream()
            .allMatch(
                word ->
                    word.matches("[\\p{L} _-]++")
                        && !sources.contains(word)
                        && !targets.contains(word))
        && targets.stream().anyMatch(sources::contains)
        && targets.stream()
            .allMatch(
                id ->
                    numbered
                        ? Numbers.natural(id) >= 0
                        : !Numbers.isNumber(id) && !id.matches(".*[,;|].*"))
        && (!numbered || rows.stream().allMatch(row -> row.size() == 3));
  }

  public static void read(Input input, NetworkDraft draft) throws IOException {
    Splitter splitter = splitter(input);
    Sightings relations = new Sightings();
    Sightings uneven = new Sightings();
    Lines lines = input.lines();
    for (String line = lines.nextContent('#'); line != null; line = lines.nextContent('#')) {
      int number = lines.number();
      List<String> cells =
          number <= input.options().dialect().skipLines()
              ? List.of()
              : new Row(number, splitter.splitLoosely(line)).filled();
      if (cells.size() > Limits.MAX_COLUMNS) {
        throw input.overLimit(number, Limits.MAX_COLUMNS, "cells in a row");
      } else if (cells.size() == 2) {
        throw input.error(
            number,
            "%s has two cells, but SIF needs a node, a relation and another node. For a list of pairs, set `format: 'edgelist'`."
                .formatted(Phrases.quote(line)));
      }
      if (!cells.isEmpty() && cells.size() != 3) {
        uneven.add(number, line);
      }
      int node = cells.isEmpty() ? NetworkDraft.MISSING : draft.end(cells.get(0), number);
      for (int k = 2; k < cells.size(); k++) {
        relations.add(number, cells.get(1));
        draft.link(node, draft.end(cells.get(k), number), 1, number);
      }
    }
    if (uneven.count() > 0 && input.options().format() == null && !input.hasExtension("sif")) {
      input.doubt(
          Doubt.of(
                  DoubtKind.LAYOUT,
                  "The file was read as SIF, in which a cell alone, and every cell after the second, is a node%s. If some are titles or remarks, set `sourceColumn: 1` and `targetColumn: 3`; otherwise `format: 'sif'`."
                      .formatted(uneven.where(input)))
              .at(uneven.lines())
              .offer(
                  Remedy.of("It is SIF").with("format", "sif"),
                  Remedy.of("Link columns 1 and 3")
                      .with("sourceColumn", 1)
                      .with("targetColumn", 3)));
    }
    if (relations.examples().size() > 1) {
      input.warn(
          "Read all relations as one network: %s.".formatted(Phrases.list(relations.examples())));
    }
  }

  private static Splitter splitter(Input input) throws IOException {
    Character given = input.options().dialect().delimiter();
    return given != null
        ? new Splitter(given)
        : input.head().indexOf('\t') >= 0 ? new Splitter('\t') : Splitter.BLANKS;
  }
}
