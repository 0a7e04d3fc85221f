package org.fastspread.core.formats.table;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fastspread.core.formats.archive.Zip;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.input.Xml;
import org.fastspread.core.formats.values.ColumnNames;
import org.jspecify.annotations.Nullable;

/** Finds a sheet of an .xlsx file, and what its cells refer to: shared texts and number formats. */
public final class Workbook {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|\\\\.");

  /** Excel's built-in formats of dates: the Western, the East Asian and the Thai ones. */
  private static final List<String> DATE_FORMATS =
      List.of(
          "14 15 16 17 22 27 28 29 30 31 34 35 36 50 51 52 53 54 55 56 57 58 71 72 73 74 77 81"
              .split(" "));

  private final Input input;
  private final Zip zip;
  private LocalDate dayZero = LocalDate.of(1899, 12, 30);
  private final List<String> texts = new ArrayList<>();
  private final List<String> formats = new ArrayList<>();

  private Workbook(Input input) throws IOException {
    this.input = input;
    this.zip = new Zip(input.source());
  }

  /** Unpacking has left no other kind of zip. */
  public static boolean recognises(Input input) throws IOException {
    return Zip.startsLikeOne(input.source().head(4));
  }

  static Rows rows(Input input, NetworkDraft draft) throws IOException {
    Workbook book = new Workbook(input);
    String wanted = book.sheetId();
    String sheet = null;

    Xml relations = book.open("xl/_rels/workbook.xml.rels");
    while (relations.nextChild(1, "Relationship")) {
      String target = relations.required("Target");
      String type = relations.required("Type");
      String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      if (relations.required("Id").equals(wanted)) {
        sheet = path;
      } else if (type.endsWith("/sharedStrings") && book.zip.names().contains(path)) {
        book.readTexts(book.open(path), draft);
      } else if (type.endsWith("/styles") && book.zip.names().contains(path)) {
        book.readFormats(book.open(path), draft);
      }
    }
    if (sheet == null) {
      throw input.error("the workbook is damaged: its sheet is missing.");
    }
    return new SheetRows(
        input,
        book,
        new Xml(input.part(book.zip.member(sheet).named(input.source().name()), true)));
  }

  /** The day from which this workbook counts its dates. */
  LocalDate dayZero() {
    return dayZero;
  }

  /** A shared text, or null if there is none of that number. */
  @Nullable String text(long number) {
    return number >= 0 && number < texts.size() ? texts.get((int) number) : null;
  }

  /** "d" for a date, zeros for a number that is shown padded with them, otherwise nothing. */
  String format(long style) {
    return style >= 0 && style < formats.size() ? formats.get((int) style) : "";
  }

  /** The text of the current element, which may be in several runs, without its phonetic hints. */
  static String richText(Xml xml, Input input) throws IOException {
    StringBuilder text = new StringBuilder();
    xml.children(
        element -> {
          if (element.equals("t")) {
            text.append(
                ESCAPE
                    .matcher(xml.text())
                    .replaceAll(
                        m ->
                            Matcher.quoteReplacement(
                                Character.toString(Integer.parseInt(m.group(1), 16)))));
          } else if (element.equals("r")) {
            text.append(richText(xml, input));
          }
          if (text.length() > Limits.MAX_LINE_LENGTH) {
            throw input.overLimit(0, Limits.MAX_LINE_LENGTH, "characters in a cell");
          }
        });
    return text.toString();
  }

  private String sheetId() throws IOException {
    String wanted = input.options().dialect().sheet();
    Map<String, String> sheets = new LinkedHashMap<>();
    Xml xml = open(Zip.WORKBOOK);
    xml.children(
        element -> {
          if (element.equals("workbookPr") && xml.attribute("date1904", "").matches("1|true")) {
            dayZero = LocalDate.of(1904, 1, 1);
          } else if (element.equals("sheets")) {
            xml.children(
                sheet -> {
                  if (wanted != null || xml.attribute("state", "visible").equals("visible")) {
                    sheets.put(xml.required("name"), xml.required("id"));
                  }
                });
          }
        });
    List<String> names = List.copyOf(sheets.keySet());
    int chosen = wanted != null ? ColumnNames.find(names, wanted) : 0;
    if (names.isEmpty()) {
      throw input.error("the workbook has no visible sheet.");
    } else if (wanted != null && chosen < 0) {
      throw input.keyError(
          "sheet",
          "is %s, but the sheets are %s.".formatted(Phrases.quote(wanted), Phrases.list(names)));
    } else if (wanted == null && names.size() > 1) {
      input.warnAndHint(
          "Read the first of the sheets %s. `sheet` chooses another."
              .formatted(Phrases.list(names)));
    }
    return Objects.requireNonNull(sheets.get(names.get(chosen)));
  }

  private void readTexts(Xml xml, NetworkDraft draft) throws IOException {
    xml.children(
        "si",
        unused -> {
          String text = richText(xml, input);
          draft.reserve(50 + 2L * text.length(), 0);
          texts.add(text);
        });
  }

  private void readFormats(Xml xml, NetworkDraft draft) throws IOException {
    Map<String, String> kinds = new HashMap<>();
    DATE_FORMATS.forEach(id -> kinds.put(id, "d"));
    xml.children(
        list ->
            xml.children(
                element -> {
                  draft.reserve(100, 0);
                  if (list.equals("numFmts")) {
                    kinds.put(xml.required("numFmtId"), kind(xml.required("formatCode")));
                  } else if (list.equals("cellXfs")) {
                    formats.add(kinds.getOrDefault(xml.attribute("numFmtId", ""), ""));
                  }
                }));
  }

  private static String kind(String code) {
    String bare = code.length() > 255 ? "" : LITERAL.matcher(code).replaceAll("");
    return bare.matches("0{2,18}") ? bare : bare.matches("(?is).*([dy]|mmm).*") ? "d" : "";
  }

  private Xml open(String part) throws IOException {
    return new Xml(
        input.part(zip.member(part).named(input.source().name() + " (" + part + ")"), false));
  }
}
