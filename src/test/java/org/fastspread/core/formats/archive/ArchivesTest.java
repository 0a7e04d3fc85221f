package org.fastspread.core.formats.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.formats.Loads.gzip;
import static org.fastspread.core.formats.Loads.links;
import static org.fastspread.core.formats.Loads.read;
import static org.fastspread.core.formats.Loads.refusal;
import static org.fastspread.core.formats.Loads.warnings;
import static org.fastspread.core.formats.Loads.workbook;
import static org.fastspread.core.formats.Loads.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;

class ArchivesTest {
  private static final byte[] LINK = "a b\n".getBytes(UTF_8);

  @Test
  void theOneNetworkInAZipIsFoundAmongItsCompany() throws IOException {
    byte[] zip =
        zip("x/readme.html", "<p>", "__MACOSX/x/._n.txt", "junk", "x/n.txt.gz", gzip(LINK));
    assertThat(links(read(zip))).isEqualTo("a-b");
    assertThat(read(zip).warnings()).isEmpty();
    assertThat(warnings(read(zip("n.txt", "About it", "n.edges", LINK))))
        .contains("'n.edges'", "`entry`");
  }

  @Test
  void severalNetworksInAZipNeedTheKey() throws IOException {
    byte[] zip = zip("x/one.csv", LINK, "x/two.csv", "c,d\ne,f,-1");
    refusal(zip).hasMessageContaining("`entry`");
    assertThat(links(read(zip, "entry", "one.csv"))).isEqualTo("a-b");
    refusal(zip, "entry", "x/two.csv").hasMessageStartingWith("x/two.csv, line 2");
  }

  @Test
  void aKonectDownloadLoadsAsItIs() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(new BZip2CompressorOutputStream(packed))) {
      for (String name : List.of("n/README.n", "n/ent.n.name", "n/out.n", "n/meta.n")) {
        byte[] content = name.contains("out") ? LINK : "other words".getBytes(UTF_8);
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
    assertThat(links(read(packed.toByteArray()))).isEqualTo("a-b");
  }

  @Test
  void damageIsNoticed() throws IOException {
    byte[] gzip = gzip(LINK);
    refusal(Arrays.copyOf(gzip, gzip.length - 5)).hasMessageContaining("cut short");
    byte[] zip = zip("n", LINK);
    zip[new String(zip, ISO_8859_1).indexOf("PK\u0001\u0002") + 16] ^= 1;
    refusal(zip).hasMessageContaining("checksum");
    refusal("\u00d0\u00cf\u0011\u00e0".getBytes(ISO_8859_1)).hasMessageContaining(".xlsx");
  }

  @Test
  void aSheetReadsAsItIsShown() throws IOException {
    byte[] book =
        workbook(
            """
            <row r="1"><c r="B1" t="inlineStr"><is><t>A title</t></is></c></row>
            <row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c><c r="E3" t="s"><v>2</v></c></row>
            <row r="4"><c r="B4" s="2"><v>7</v></c><c r="C4"><v>7.0</v></c><c r="E4"><f>1+0.1</f><v>1.1000000000000001</v></c></row>
            <row r="5"><c r="B5" s="1"/></row>""",
            "<si><t>From</t><rPh><t>x</t></rPh></si><si><r><t>T</t></r><r><t>o</t></r></si><si><t>Weight</t></si>");
    assertThat(links(read(book))).isEqualTo("007-7:1.1");
    assertThat(links(read(zip("book.xlsx", book)))).isEqualTo("007-7:1.1");
    assertThat(links(read(book, "sheet", "old"))).isEqualTo("8-9");
  }

  @Test
  void aWeightThatBecameADateIsRefused() throws IOException {
    refusal(
            workbook(
                "<row r='9'><c><v>1</v></c><c><v>2</v></c><c s='1'><v>45413</v></c></row>", ""))
        .hasMessageContaining("line 9: the weight '2024-05-01'");
  }
}
