package org.splinecheck.io.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinecheck.io.input.Reads.messages;
import static org.splinecheck.io.input.Reads.read;
import static org.splinecheck.io.input.Reads.show;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinecheck.api.Table;
import org.splinecheck.io.input.options.ReadOptions;

class WorkbookTest {
  private static final String NAMES = row(1, text("x"), text("y"));
  private static final String DATA = NAMES + row(2, number("1", 0), number("2", 0));

  private static String text(String text) {
    return "t='inlineStr'><is><t>" + text + "</t></is>";
  }

  /** Styles: 0 general, 1 a built-in date, 2 a custom date and time, 3 elapsed time, 4 a unit. */
  private static String number(String value, int style) {
    return "s='" + style + "'><v>" + value + "</v>";
  }

  private static String row(int number, String... cells) {
    StringBuilder row = new StringBuilder("<row r='" + number + "'>");
    for (int i = 0; i < cells.length; i++) {
      row.append(
          cells[i].isEmpty()
              ? ""
              : "<c r='" + (char) ('A' + i) + number + "' " + cells[i] + "</c>");
    }
    return row + "</row>";
  }

  private static byte[] book(boolean from1904, String... sheets) throws IOException {
    return zip(parts(from1904, sheets));
  }

  private static Map<String, String> parts(boolean from1904, String... sheets) {
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      list.append("<sheet name='Run " + i + "' sheetId='" + i + "' r:id='r" + i + "'/>");
      links.append(
          "<Relationship Id='r"
              + i
              + "' Type='"
              + relations
              + "/worksheet' Target='worksheets/sheet"
              + i
              + ".xml'/>");
      parts.put(
          "xl/worksheets/sheet" + i + ".xml",
          "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='"
            + type
            + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='"
            + type
            + "styles+xml'/><Override PartName='/xl/sharedStrings.xml' ContentType='"
            + type
            + "sharedStrings+xml'/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='"
            + relations
            + "'><workbookPr date1904='"
            + (from1904 ? 1 : 0)
            + "'/><sheets>"
            + list
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("xl/sharedStrings.xml", "<sst><si><t>shared</t></si></sst>");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd/mm/yyyy hh:mm'/>
        <numFmt numFmtId='165' formatCode='[h]:mm'/><numFmt numFmtId='166' formatCode='[Red]0.0 "days"'/>
        </numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/>
        <xf numFmtId='165'/><xf numFmtId='166'/></cellXfs></styleSheet>""");
    return parts;
  }

  private static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void readsATableAnywhereOnASheet(@TempDir Path folder) throws IOException {
    byte[] book =
        book(
            false,
            row(1, text("Title"))
                + row(3, "", "t='s'><v>0</v>", text("y"))
                + row(4, "", number("1.234", 0), text("2,5"))
                + row(6, "", "><f>1+1</f><v>2</v>", "t='e'><f>NA()</f><v>#N/A</v>")
                + row(7, "", number("0.10000000000000001", 4), number("7", 0))
                + row(8, "", text("Total"), number("9.5", 0)));
    Input input = TableReader.read(Files.write(folder.resolve("a.xlsx"), book), ReadOptions.DETECT);
    assertThat(show(input))
        .isEqualTo("shared: 1.234 2 0.1 / y: 2.5 NA 7")
        .isEqualTo(show(read(Reads.gzip(book))));
    assertThat(input.table().where(1)).isEqualTo("line 6");
  }

  @Test
  void readsAWorkbookThatHasOnlyTheRequiredParts() throws IOException {
    Map<String, String> parts = parts(false, DATA);
    parts.keySet().removeAll(List.of("xl/styles.xml", "xl/sharedStrings.xml"));
    parts.compute(
        "[Content_Types].xml",
        (name, types) -> types.replaceAll("<Override PartName='/xl/s[^>]*>", ""));
    assertThat(show(read(zip(parts)))).isEqualTo("x: 1 / y: 2");
  }

  /** Day 45322 of the 1900 system is 2024-01-31, and the 1904 system starts 1462 days later. */
  @Test
  void readsDatesAndTimes() throws IOException {
    assertThat(
            show(
                read(
                    book(
                        false,
                        NAMES
                            + row(2, number("45322", 1), number("0.25", 3))
                            + row(3, number("45322.5", 2), number("1.5", 3))))))
        .isEqualTo("x: 2024-01-31 2024-01-31T12:00 / y: 1970-01-01T06:00 1970-01-02T12:00");
    assertThat(show(read(book(true, NAMES + row(2, number("43860", 1), number("1", 0))))))
        .isEqualTo("x: 2024-01-31 / y: 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t='e'><f>1/0</f><v>#DIV/0!</v>",
        "t='e'><v>#REF!</v>",
        "><f>A1*2</f>",
        "><f>A1*2</f><v></v>",
        "t='b'><v>1</v>"
      })
  void aCellThatIsNoNumberIsAFault(String cell) throws IOException {
    Table table = read(book(false, DATA + row(3, number("3", 0), cell))).table();
    assertThat(table.column("x").numbers()).containsExactly(1, 3);
    assertThatThrownBy(table.column("y")::numbers).hasMessageContaining("on line 3");
  }

  private static byte[] edited(String sheet, String part, String from, String to)
      throws IOException {
    Map<String, String> parts = parts(false, sheet);
    parts.compute(part, (name, xml) -> xml.replace(from, to));
    return zip(parts);
  }

  @Test
  void aMergedCellHoldsForAllItsRows() throws IOException {
    String sheet =
        row(1, text("g"), text("x"), text("y"))
            + row(2, text("a"), number("1.234", 0), number("5", 0))
            + row(3, "", "", number("6", 0))
            + row(4, text("b"), number("2", 0), number("7", 0))
            + row(5, "", number("3", 0), number("8", 0))
            + row(6, "", number("4", 0), number("9", 0));
    String merges =
        "</sheetData><mergeCells><mergeCell ref='A2:A3'/><mergeCell ref='B2:B3'/><mergeCell ref='A4:A5'/></mergeCells>";
    Input input = read(edited(sheet, "xl/worksheets/sheet1.xml", "</sheetData>", merges));
    assertThat(show(input)).isEqualTo("g (text): a a b b NA / x: 1.234 1.234 2 3 4 / y: 5 6 7 8 9");
    assertThat(messages(Reads.using(input, "g"))).singleElement().asString().contains("merged");
  }

  @Test
  void stacksTheColumnsUnderAMergedHeading() throws IOException {
    String data =
        row(
            3,
            number("1", 0),
            number("2.125", 0),
            number("-999", 0),
            number("4", 0),
            number("5", 0));
    String top = row(1, text("x"), text("C"), "", text("T"));
    String merges =
        "</sheetData><mergeCells><mergeCell ref='A1:A2'/><mergeCell ref='B1:C1'/></mergeCells>";
    for (String under : List.of("", row(2, "", text("r1"), text("r2"), text("r1"), text("r2")))) {
      byte[] book = edited(top + under + data, "xl/worksheets/sheet1.xml", "</sheetData>", merges);
      assertThat(show(read(book, "stack=C,T", "missing=-999")))
          .isEqualTo("x: 1 1 1 1 / value: 2.125 NA 4 5 / series (text): C C T T");
    }
  }

  @Test
  void aZeroIsNotTheResultOfAFormulaThatWasNeverComputed() throws IOException {
    String zero = DATA + row(3, number("3", 0), "><f>A3*2</f><v>0</v>");
    String mixed = zero + row(4, number("4", 0), "><f>A4*2</f><v>8</v>");
    String asks = "</sheets><calcPr fullCalcOnLoad='1'/>";
    assertThatThrownBy(() -> show(read(edited(zero, "xl/workbook.xml", "</sheets>", asks))))
        .hasMessageContaining("'=A3*2' on line 3, a formula that was never computed");
    for (byte[] doubtful :
        List.of(book(false, zero), edited(mixed, "xl/workbook.xml", "</sheets>", asks))) {
      assertThat(messages(read(doubtful))).singleElement().asString().contains("line 3", "formula");
    }
    assertThat(show(read(book(false, mixed)))).isEqualTo("x: 1 3 4 / y: 2 0 8");
    assertThat(messages(read(book(false, mixed)))).isEmpty();
  }

  @Test
  void aFormulaThatGivesEmptyTextIsMissing() throws IOException {
    String empty = "t='str'><f>IF(A1,1,T(1))</f><v/>";
    assertThat(show(read(book(false, DATA + row(3, number("3", 0), empty) + row(4, "", empty)))))
        .isEqualTo("x: 1 3 / y: 2 NA");
  }

  @Test
  void aConditionalFormatDoesNotMakeADate() throws IOException {
    String conditional =
        "</cellXfs><dxfs><dxf><numFmt numFmtId='166' formatCode='yyyy'/></dxf></dxfs>";
    String sheet = NAMES + row(2, number("1", 0), number("2", 4));
    assertThat(show(read(edited(sheet, "xl/styles.xml", "</cellXfs>", conditional))))
        .isEqualTo("x: 1 / y: 2");
  }

  @Test
  void readsIsoDatesAndTimes() throws IOException {
    String sheet =
        NAMES
            + row(2, "t='d' s='1'><v>2024-01-31T00:00:00</v>", "t='d' s='3'><v>06:00:00</v>")
            + row(3, "t='d'><v>2024-02-01T12:00:00.000Z</v>", "t='d' s='3'><v>PT36H</v>")
            + row(4, "t='d'><v>2024-02-02</v>", "t='d' s='3'><v>1899-12-31T01:00:00</v>");
    assertThat(show(read(book(false, sheet))))
        .isEqualTo(
            "x: 2024-01-31 2024-02-01T12:00 2024-02-02 / y: 1970-01-01T06:00 1970-01-02T12:00 1970-01-01T01:00");
  }

  @Test
  void readsTheStrictFormWithPrefixesAndNoReferences() throws IOException {
    Map<String, String> parts = parts(false, DATA.replaceAll(" r='\\w+'", ""));
    parts.replaceAll(
        (name, xml) ->
            xml.replace(
                    "schemas.openxmlformats.org/officeDocument/2006",
                    "purl.oclc.org/ooxml/officeDocument")
                .replaceAll("<(/?)(?=\\w)", "<$1s:")
                .replaceFirst(
                    "(<s:\\w+)", "$1 xmlns:s='http://purl.oclc.org/ooxml/spreadsheetml/main'"));
    Input input = read(zip(parts));
    assertThat(show(input)).isEqualTo("x: 1 / y: 2");
    assertThat(input.table().where(0)).isEqualTo("line 2");
  }

  @Test
  void readsEscapesAndRunsOfText() throws IOException {
    String runs =
        "t='inlineStr'><is><r><t>a_x005F_x0041_</t></r><r><t>b</t></r><rPh><t>c</t></rPh></is>";
    String sheet = row(1, text("dose_x000D_\n(mg)"), runs) + row(2, number("1", 0), number("2", 0));
    assertThat(show(read(book(false, sheet)))).isEqualTo("dose (mg): 1 / a_x0041_b: 2");
  }

  @Test
  void findsTablesAndLinesOnASheet() throws IOException {
    byte[] book =
        book(false, DATA + row(4, text("u"), text("v")) + row(5, number("3", 0), number("4", 0)));
    assertThat(show(Reads.using(read(book), "v")))
        .isEqualTo("u: 3 / v: 4")
        .isEqualTo(show(read(book, "lines=4:")));
  }

  @Test
  void onlyTextCanBeAmbiguous() throws IOException {
    byte[] book =
        book(
            false,
            NAMES
                + row(2, number("1.234", 0), text("1.210"))
                + row(3, number("980", 0), number("980", 0)));
    assertThatThrownBy(() -> show(read(book))).hasMessageContaining("'1.210' on line 2");
    assertThat(show(read(book, "decimal=,", "by=x")))
        .isEqualTo("x (text): 1,234 980 / y: 1210 980");
    assertThat(show(read(book, "decimal=,"))).isEqualTo("x: 1.234 980 / y: 1210 980");
  }

  @Test
  void choosesTheSheet() throws IOException {
    byte[] book =
        book(false, row(1, text("Read me")), DATA, NAMES + row(2, number("5", 0), number("6", 0)));
    assertThat(show(read(book))).isEqualTo("x: 1 / y: 2");
    assertThat(messages(read(book))).singleElement().asString().contains("'Run 3'", "--sheet");
    assertThat(show(read(book, "sheet=run 3")))
        .isEqualTo("x: 5 / y: 6")
        .isEqualTo(show(read(book, "sheet=3")));
    assertThatThrownBy(Reads.using(read(book), "z")::table)
        .hasMessageContaining("also has 'Run 1', 'Run 3'; see --sheet");
    assertThatThrownBy(() -> read(book, "sheet=4"))
        .hasMessageContaining("'Run 1', 'Run 2', 'Run 3'");
  }

  @Test
  void refusesWhatIsNoSoundWorkbook() throws IOException {
    assertThatThrownBy(() -> read(zip(Map.of("a.csv", "1,2")))).hasMessageContaining("no xlsx");
    assertThatThrownBy(() -> read(book(false, DATA + "<row r='3'><c")))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> read(Arrays.copyOf(book(false, DATA), 500)))
        .hasMessageContaining("save it again");
    assertThatThrownBy(() -> read(book(false, ""))).hasMessageContaining("is empty");
    assertThatThrownBy(() -> read(book(false, " ".repeat(34 << 20))))
        .hasMessageContaining("200 times");
  }
}
