package org.fastspread.core.formats.graph;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.graph.GmlTokens.Token;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.AttributeText;
import org.fastspread.core.formats.values.Numbers;

/** GML. A node's id is its "id", and its "label" becomes the attribute name. */
public final class GmlReader {
  private static final Pattern START =
      Pattern.compile("(?im)^(?:(?:creator|version)[^\\n]{0,200}\\s)?[ \\t]*+graph\\s*+\\[");

  private interface GmlEntry {
    /** For a list, the value is its opening bracket, and the list must be read to its end. */
    void read(String key, Token value) throws IOException;
  }

  private record GmlValue(Token token, int line) {}

  private final Input input;
  private final GmlTokens tokens;
  private final DeclaredGraph graph;
  private int depth;

  /** What the graph says of itself. Files that say nothing often list both directions. */
  private String directed = "";

  private GmlReader(Input input, NetworkDraft draft) throws IOException {
    this.input = input;
    this.tokens = new GmlTokens(input);
    this.graph = new DeclaredGraph(input, draft);
  }

  public static boolean recognises(Input input) throws IOException {
    return START.matcher(input.head()).find();
  }

  public static void read(Input input, NetworkDraft draft) throws IOException {
    new GmlReader(input, draft).file();
  }

  /** What stands outside the graph need not be keys and values: it may be a title. */
  private void file() throws IOException {
    int graphs = 0;
    String previous = "";
    for (Token token = tokens.next();
        token != null;
        previous = token.text(), token = tokens.next()) {
      if (token.is("[") && previous.equalsIgnoreCase("graph")) {
        if (graphs++ == 0) {
          list(this::member);
        } else {
          input.warnings().tally("Graphs after the first, ignored", tokens.line());
          skip(token);
        }
      } else if (token.is("]")
          || (token.is("[") && (previous.equals("node") || previous.equals("edge")))) {
        throw input.error(
            tokens.line(), "this stands outside 'graph [ … ]'. A bracket is missing or too many.");
      } else {
        skip(token);
      }
    }
    if (graphs == 0) {
      throw input.error("GML needs 'graph [', and there is none.");
    }
    graph.finish();
  }

  private void member(String key, Token value) throws IOException {
    int line = tokens.line();
    if (value.is("[") && key.equalsIgnoreCase("node")) {
      Map<String, GmlValue> values = values();
      int node = graph.node(take(values, "id", "node", line), line);
      GmlValue group = values.get("isGroup");
      if (group != null && group.token.text().equals("1")) {
        graph.markAsGroup(node);
      }
      values.forEach(
          (name, v) ->
              graph.attribute(
                  node,
                  name,
                  AttributeText.typed(v.token.quoted() ? "string" : "long", v.token.text()),
                  line));
    } else if (value.is("[") && key.equalsIgnoreCase("edge")) {
      Map<String, GmlValue> values = values();
      GmlValue own = values.remove("directed");
      int link =
          graph.link(
              take(values, "source", "edge", line),
              take(values, "target", "edge", line),
              (own != null ? own.token.text() : directed).equals("0"),
              line);
      values.forEach((name, v) -> graph.values().put(link, name, v.token.text(), v.line));
    } else {
      if (key.equals("directed")) {
        directed = value.text();
      } else if (key.equals("multigraph") && value.is("1") && directed.isEmpty()) {
        directed = "0";
      }
      skip(value);
    }
  }

  /** The plain values of a node or an edge, and a node's position in its drawing. */
  private Map<String, GmlValue> values() throws IOException {
    Map<String, GmlValue> values = new LinkedHashMap<>();
    list(
        (key, value) -> {
          if (!value.is("[")) {
            boolean structural =
                Stream.of("id", "source", "target").anyMatch(key::equalsIgnoreCase);
            values.put(
                structural ? key.toLowerCase(Locale.ROOT) : key,
                new GmlValue(value, tokens.line()));
          } else if (key.equals("node") || key.equals("edge")) {
            throw input.error(tokens.line(), "a bracket is missing before this %s.".formatted(key));
          } else {
            list(
                (inner, number) -> {
                  if (key.equals("graphics")
                      && (inner.equals("x") || inner.equals("y"))
                      && !number.is("[")) {
                    values.putIfAbsent(inner, new GmlValue(number, tokens.line()));
                  }
                  skip(number);
                });
          }
          if (values.size() > Limits.MAX_ATTRIBUTES) {
            throw input.overLimit(tokens.line(), Limits.MAX_ATTRIBUTES, "attributes");
          }
        });
    return values;
  }

  private String take(Map<String, GmlValue> values, String key, String owner, int line) {
    GmlValue value = values.remove(key);
    if (value == null) {
      throw input.error(line, "the %s has no '%s'.".formatted(owner, key));
    }
    return value.token.text();
  }

  private void skip(Token value) throws IOException {
    if (value.is("[")) {
      list((key, inner) -> skip(inner));
    }
  }

  /** Reads keys and values up to the closing bracket. */
  private void list(GmlEntry entry) throws IOException {
    int opened = tokens.line();
    if (++depth > Limits.MAX_DEPTH) {
      throw input.overLimit(opened, Limits.MAX_DEPTH, "levels of nesting");
    }
    for (Token key = next(opened); !key.is("]"); key = next(opened)) {
      if (key.quoted() || key.is("[") || Numbers.isNumber(key.text())) {
        throw input.error(
            tokens.line(), "%s stands where a key should be.".formatted(Phrases.quote(key.text())));
      }
      Token value = next(opened);
      if (value.is("]")) {
        throw input.error(
            tokens.line(), "the key %s has no value.".formatted(Phrases.quote(key.text())));
      }
      entry.read(key.text(), value);
    }
    depth--;
  }

  private Token next(int opened) throws IOException {
    Token token = tokens.next();
    if (token == null) {
      throw input.error(
          opened, "a bracket opens here and is never closed. The file may be cut short.");
    }
    return token;
  }
}
