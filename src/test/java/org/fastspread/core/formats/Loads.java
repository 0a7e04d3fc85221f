package org.fastspread.core.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Remedy;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.support.SpreadException;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.LoadKeys;
import org.fastspread.plugin.store.networks.AttributeProperties;

/** Reads small inputs with the keys that a user would give, as pairs of name and value. */
public final class Loads {
  private Loads() {}

  public static AttributedNetwork read(String text, Object... keys) {
    return read(text.getBytes(UTF_8), keys);
  }

  public static AttributedNetwork read(byte[] bytes, Object... keys) {
    return read(ByteSource.of(bytes), keys);
  }

  static AttributedNetwork read(ByteSource source, Object... keys) {
    return NetworkReader.read(source, options(keys), Monitor.NONE);
  }

  static LoadOptions options(Object... keys) {
    Map<String, Object> map = new HashMap<>();
    for (int i = 0; i < keys.length; i += 2) {
      map.put((String) keys[i], keys[i + 1]);
    }
    Config config = Config.of(map);
    config.allowOnly(LoadKeys.NAMES);
    return LoadKeys.read(config, Path::of);
  }

  public static AbstractThrowableAssert<?, ? extends Throwable> refusal(
      String text, Object... keys) {
    return refusal(text.getBytes(UTF_8), keys);
  }

  public static AbstractThrowableAssert<?, ? extends Throwable> refusal(
      byte[] bytes, Object... keys) {
    return assertThatThrownBy(() -> read(bytes, keys)).isInstanceOf(SpreadException.class);
  }

  public static String links(String text, Object... keys) {
    return links(read(text, keys));
  }

  /** Such as "a-b:2 b-c d": links in node order, weights other than 1, and nodes without links. */
  public static String links(AttributedNetwork read) {
    Network network = read.network();
    StringJoiner all = new StringJoiner(" ");
    for (int node = 0; node < network.nodeCount(); node++) {
      if (network.degree(node) == 0) {
        all.add(network.id(node));
      }
      for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
        double weight = network.weights()[arc];
        if (network.neighbours()[arc] > node) {
          all.add(
              network.id(node)
                  + "-"
                  + network.id(network.neighbours()[arc])
                  + (weight == 1
                      ? ""
                      : ":" + BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString()));
        }
      }
    }
    return all.toString();
  }

  public static String warnings(AttributedNetwork read) {
    return String.join("\n", read.warnings());
  }

  public static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Pairs of a name and its content, as text or bytes. */
  public static byte[] zip(Object... members) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (int i = 0; i < members.length; i += 2) {
        ZipEntry entry = new ZipEntry((String) members[i]);
        entry.setTime(1_000_000_000_000L);
        out.putNextEntry(entry);
        out.write(
            members[i + 1] instanceof String text ? text.getBytes(UTF_8) : (byte[]) members[i + 1]);
      }
    }
    return packed.toByteArray();
  }

  /** A workbook whose first visible sheet has these rows. Style 1 is a date and style 2 is 000. */
  public static byte[] workbook(String rows, String sharedTexts) throws IOException {
    return zip(
        "xl/workbook.xml",
        """
        <workbook xmlns:r="r"><sheets><sheet name="Old" state="hidden" sheetId="1" r:id="rId1"/>
        <sheet name="Links" sheetId="2" r:id="rId2"/></sheets></workbook>""",
        "xl/_rels/workbook.xml.rels",
        """
        <Relationships><Relationship Id="rId1" Type="x/worksheet" Target="worksheets/sheet1.xml"/>
        <Relationship Id="rId2" Type="x/worksheet" Target="/xl/worksheets/sheet2.xml"/>
        <Relationship Id="rId3" Type="x/sharedStrings" Target="sharedStrings.xml"/>
        <Relationship Id="rId4" Type="x/styles" Target="styles.xml"/></Relationships>""",
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs></styleSheet>""",
        "xl/sharedStrings.xml",
        "<sst>" + sharedTexts + "</sst>",
        "xl/worksheets/sheet1.xml",
        "<worksheet><sheetData><row><c><v>8</v></c><c><v>9</v></c></row></sheetData></worksheet>",
        "xl/worksheets/sheet2.xml",
        "<worksheet><dimension/><sheetData>" + rows + "</sheetData></worksheet>");
  }

  /** The codes of the doubts, with blanks between. */
  public static String doubts(AttributedNetwork read) {
    return read.doubts().stream()
        .map(doubt -> doubt.kind().code())
        .collect(Collectors.joining(" "));
  }

  /** The keys of a remedy, after these, as pairs of name and value. */
  public static Object[] with(Remedy remedy, Object... keys) {
    List<Object> all = new ArrayList<>(List.of(keys));
    remedy
        .keys()
        .forEach((key, value) -> all.addAll(List.of(key, AttributeProperties.toProperty(value))));
    return all.toArray();
  }
}
