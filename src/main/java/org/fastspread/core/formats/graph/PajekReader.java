package org.fastspread.core.formats.graph;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Lines;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.AttributeText;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.formats.values.Splitter;
import org.fastspread.core.support.InvalidInputException;

/**
 * Pajek's networks and projects. A node's id is its number, since labels may repeat. The links of
 * all relations are read together.
 */
public final class PajekReader {
  private static final Pattern START = Pattern.compile("(?im)^[ \\t]*+\\*[ \\t]*+vertices\\b");
  private static final Pattern SECTION =
      Pattern.compile("\\*\\s*+([A-Za-z]++)(.*)", Pattern.DOTALL);
  private static final Pattern VERTEX =
      Pattern.compile(
          "(\\d{1,18}+)(?:\\s++(?:\"(.*?)(?:\"(?=\\s|$)|$)|(\\S++))(.*))?", Pattern.DOTALL);
  private static final Set<String> DRAWING_KEYS =
      Set.of(
          "c", "p", "w", "s", "a", "ap", "l", "lp", "lr", "lphi", "lc", "la", "fos", "font", "h1",
          "h2", "a1", "a2", "k1", "k2");
  private static final Set<String> OTHER_DATA =
      Set.of("partition", "vector", "permutation", "cluster", "hierarchy", "description");

  private final Input input;
  private final NetworkDraft draft;
  private final Lines lines;
  private final DeclaredGraph graph;
  private String section = "";
  private long count = -1;
  private long firstMode;
  private long listed;

  private long matrixCells;

  private PajekReader(Input input, NetworkDraft draft) throws IOException {
    this.input = input;
    this.draft = draft;
    this.lines = input.lines();
    this.graph = new DeclaredGraph(input, draft);
  }

  public static boolean recognises(Input input) throws IOException {
    return START.matcher(input.head()).find();
  }

  public static void read(Input input, NetworkDraft draft) throws IOException {
    new PajekReader(input, draft).file();
  }

  private void file() throws IOException {
    for (String line = lines.nextContent('%'); line != null; line = lines.nextContent('%')) {
      Matcher heading = SECTION.matcher(line);
      if (line.charAt(0) == '*' && heading.matches()) {
        if (!enter(
            heading.group(1).toLowerCase(Locale.ROOT),
            Splitter.BLANKS.splitLoosely(heading.group(2)))) {
          break;
        }
      } else if (line.charAt(0) != '#' && !line.startsWith("/*")) {
        switch (section) {
          case "vertices" -> vertex(line);
          case "edges", "arcs", "links" -> link(cells(line));
          case "edgeslist", "arcslist" -> neighbours(cells(line));
          case "matrix" -> matrixRow(cells(line));
          default -> {} // A title, or data other than the network.
        }
      }
    }
    if (count < 0) {
      throw input.error("a Pajek file needs a line '*Vertices', and there is none.");
    }
    leave();
    graph.finish();
  }

  /** Starts a section, and tells whether it still belongs to the first network. */
  private boolean enter(String name, List<String> words) {
    if (OTHER_DATA.contains(section) && name.equals("vertices")) {
      return true;
    }
    leave();
    if (count >= 0 && (name.equals("network") || name.equals("vertices"))) {
      input.warn(
          input.place(lines.number()) + "another network starts here. Only the first was read.");
      return false;
    }
    boolean links =
        Set.of("edges", "arcs", "links", "edgeslist", "arcslist", "matrix").contains(name);
    if (name.equals("vertices")) {
      count = words.isEmpty() ? -1 : Numbers.natural(words.get(0));
      firstMode = words.size() > 1 ? Math.max(0, Numbers.natural(words.get(1))) : 0;
      if (count < 0 || firstMode > count) {
        throw error("'*Vertices' must be followed by the number of vertices.");
      }
      draft.expectNodes(count, lines.number());
    } else if (links && count < 0) {
      throw error("links come before the line '*Vertices'.");
    } else if (count >= 0 && !links && !OTHER_DATA.contains(name)) {
      throw error("the section %s is not known.".formatted(Phrases.quote("*" + name)));
    }
    section = name;
    return true;
  }

  /** Vertices need no lines of their own. If all have one, they need not be numbered from 1. */
  private void leave() {
    if (section.equals("vertices") && listed < count) {
      for (long vertex = 1; vertex <= count; vertex++) {
        input.monitor().checkCancelled();
        if (!graph.has(Long.toString(vertex))) {
          graph.node(Long.toString(vertex), lines.number());
          listed++;
        }
      }
    }
    if (section.equals("vertices") && listed > count) {
      input.warn(
          "'*Vertices' announces %s, but the file has %s."
              .formatted(Phrases.number(count), Phrases.number(listed)));
    }
    if (section.equals("matrix") && matrixCells != matrixRows() * (count - firstMode)) {
      throw error(
          "the matrix ends after %s, but needs %s."
              .formatted(
                  Phrases.count(matrixCells, "value"),
                  Phrases.number(matrixRows() * (count - firstMode))));
    }
    section = "";
    matrixCells = 0;
  }

  private void vertex(String line) {
    Matcher parts = VERTEX.matcher(line);
    if (!parts.matches()) {
      throw error("%s does not start with the number of a vertex.".formatted(Phrases.quote(line)));
    }
    int at = lines.number();
    String id = Long.toString(Long.parseLong(parts.group(1)));
    listed += graph.has(id) ? 0 : 1;
    int node = graph.node(id, at);
    String label = parts.group(2) != null ? parts.group(2) : parts.group(3);
    if (label != null) {
      graph.attribute(node, "label", AttributeText.typed("string", label.strip()), at);
      List<String> rest = Splitter.BLANKS.splitLoosely(parts.group(4));
      if (rest.size() >= 2 && Numbers.isNumber(rest.get(0)) && Numbers.isNumber(rest.get(1))) {
        graph.attribute(node, "x", AttributeText.typed("double", rest.get(0)), at);
        graph.attribute(node, "y", AttributeText.typed("double", rest.get(1)), at);
      }
    }
  }

  /** The cells of a line of links, without the number of a relation that may start it. */
  private List<String> cells(String line) {
    int colon = line.indexOf(':');
    boolean relation = colon > 0 && Numbers.natural(line.substring(0, colon).strip()) >= 0;
    List<String> cells = Splitter.BLANKS.splitLoosely(relation ? line.substring(colon + 1) : line);
    if (cells.size() > Limits.MAX_COLUMNS) {
      throw input.overLimit(lines.number(), Limits.MAX_COLUMNS, "cells in a row");
    }
    return cells;
  }

  private void link(List<String> cells) {
    if (cells.size() < 2) {
      throw error("a link needs the numbers of two vertices.");
    }
    int link =
        graph.link(
            vertexId(cells.get(0)),
            vertexId(cells.get(1)),
            section.equals("edges"),
            lines.number());
    if (cells.size() > 2
        && !cells.get(2).startsWith("[")
        && !(cells.size() > 3 && DRAWING_KEYS.contains(cells.get(2)))) {
      graph.values().put(link, "weight", cells.get(2), lines.number());
    }
  }

  /** In these lists a minus only asks for a dotted line. */
  private void neighbours(List<String> cells) {
    List<String> ids =
        cells.stream()
            .map(cell -> vertexId(cell.startsWith("-") ? cell.substring(1) : cell))
            .toList();
    for (int k = 1; k < ids.size(); k++) {
      graph.link(ids.get(0), ids.get(k), lines.number());
    }
  }

  /** A two-mode matrix has a row for each vertex of the first mode, and a column for the others. */
  private void matrixRow(List<String> cells) {
    long columns = count - firstMode;
    for (String cell : cells) {
      if (matrixCells == matrixRows() * columns) {
        throw error("the matrix has more than %s.".formatted(Phrases.count(matrixCells, "value")));
      }
      if (!Numbers.isNumber(cell)) {
        throw error("the weight %s is not a number.".formatted(Phrases.quote(cell)));
      }
      if (Numbers.approximate(cell) != 0) {
        String source = vertexId(Long.toString(matrixCells / columns + 1));
        int link =
            graph.link(
                source,
                vertexId(Long.toString(matrixCells % columns + firstMode + 1)),
                lines.number());
        graph.values().put(link, "weight", cell, lines.number());
      }
      matrixCells++;
    }
  }

  private long matrixRows() {
    return firstMode > 0 ? firstMode : count;
  }

  private String vertexId(String cell) {
    String id = Long.toString(Numbers.natural(cell));
    if (!graph.has(id)) {
      throw error(
          "%s is not the number of one of the %s vertices."
              .formatted(Phrases.quote(cell), Phrases.number(count)));
    }
    return id;
  }

  private InvalidInputException error(String cause) {
    return input.error(lines.number(), cause);
  }
}
