package org.splinecheck.io.input.sheet;

import com.fasterxml.aalto.UncheckedStreamException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.layout.FirstRows;
import org.splinecheck.io.input.options.LineRange;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Limits;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.rows.Row;
import org.splinecheck.io.input.table.FileTables;
import org.splinecheck.io.input.table.FoundTable;

/**
 * Reads a sheet of an xlsx workbook, straight from its XML. The small library for this, fastexcel,
 * shows neither merged cells nor whether formulas were computed, takes a conditional format for the
 * cell's own, and refuses ISO dates and the strict form of the format.
 */
public final class Workbook {
  /**
   * What all the sheets share.
   *
   * @param asksToCompute whether a spreadsheet is to compute every formula on opening
   */
  record Contents(List<String> strings, NumberFormats formats, boolean asksToCompute) {}

  private record Sheet(String name, String part, boolean visible) {}

  private final Parts parts;
  private final List<Sheet> sheets = new ArrayList<>();
  private final Contents contents;

  private Workbook(Parts parts, char decimalMark) throws IOException, XMLStreamException {
    this.parts = parts;
    Map<String, String> links = parts.links(parts.workbook());
    boolean from1904 = false;
    boolean asksToCompute = false;
    try (Xml xml = parts.open(parts.workbook())) {
      for (String name; (name = xml.next()) != null; ) {
        from1904 |= name.equals("workbookPr") && xml.isSet("date1904");
        asksToCompute |= name.equals("calcPr") && xml.isSet("fullCalcOnLoad");
        if (name.equals("sheet")) {
          sheets.add(
              new Sheet(
                  Xml.unescaped(xml.attribute("name")),
                  links.getOrDefault(xml.attribute("id"), ""),
                  !xml.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden")));
        }
      }
    }
    contents =
        new Contents(new ArrayList<>(), new NumberFormats(from1904, decimalMark), asksToCompute);
    for (String part : parts.find("styles").stream().toList()) {
      try (Xml xml = parts.open(part)) {
        contents.formats().read(xml);
      }
    }
    for (String part : parts.find("sharedstrings").stream().toList()) {
      try (Xml xml = parts.open(part)) {
        for (String name; (name = xml.next()) != null; ) {
          if (name.equals("si")) {
            contents.strings().add(xml.richText());
          }
        }
      }
    }
  }

  /** A zip archive's index is at its end, so a stream must be put by first. */
  public static List<FoundTable> read(InputStream in, ReadOptions options, Notes notes)
      throws IOException {
    Path copy = Files.createTempFile("splinecheck", ".xlsx");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        byte[] block = new byte[1 << 16];
        long size = 0;
        for (int count; (count = in.read(block)) >= 0; ) {
          size += count;
          Limits.checkUnpacked(size, size);
          out.write(block, 0, count);
        }
      }
      return read(copy, options, notes);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  public static List<FoundTable> read(Path file, ReadOptions options, Notes notes)
      throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      Workbook book = new Workbook(new Parts(zip, Files.size(file)), options.decimalMark());
      String wanted = options.sheet();
      return book.read(wanted == null ? book.firstWithData(notes) : book.named(wanted), options);
    } catch (XMLStreamException
        | NumberFormatException
        | IndexOutOfBoundsException
        | UncheckedStreamException e) {
      throw new InputException(
          "The workbook is damaged. Open it and save it again, as xlsx or CSV.", e);
    }
  }

  private List<FoundTable> read(Sheet sheet, ReadOptions options)
      throws IOException, XMLStreamException {
    FileTables tables = new FileTables(options, CellSeparator.WORKBOOK);
    LineRange lines = options.lineRange();
    SheetExtras extras = SheetExtras.of(parts, sheet.part());
    try (SheetRows rows = new SheetRows(parts.open(sheet.part()), contents, extras)) {
      int next = 1;
      for (Row row; (row = rows.next()) != null && row.line() <= lines.last(); ) {
        if (row.line() > next) {
          // An empty row is seldom written.
          tables.add(new Row());
        }
        next = row.line() + 1;
        if (lines.contains(row.line())) {
          tables.add(row);
        }
      }
    }
    List<FoundTable> found = tables.end();
    if (found.isEmpty() && lines.isAll()) {
      throw new InputException(
          "The sheet '" + sheet.name() + "' is empty. Name another with --sheet.");
    }
    List<Sheet> others =
        sheets.stream().filter(other -> !other.name().equals(sheet.name())).toList();
    for (FoundTable table : others.isEmpty() ? List.<FoundTable>of() : found) {
      table.notes().hint("The workbook also has " + names(others) + "; see --sheet.");
    }
    return found;
  }

  private boolean hasData(Sheet sheet) throws IOException, XMLStreamException {
    List<Row> first = new ArrayList<>();
    try (SheetRows rows = new SheetRows(parts.open(sheet.part()), contents, SheetExtras.NONE)) {
      for (Row row; first.size() < 5 * FirstRows.DATA_ROWS && (row = rows.next()) != null; ) {
        if (row.filled() > 0) {
          first.add(row.copy());
        }
      }
    }
    return new FirstRows(first).valued().cardinality() > 1;
  }

  /** Passes over covers and notes: a sheet of data has two columns of values. */
  private Sheet firstWithData(Notes notes) throws IOException, XMLStreamException {
    List<Sheet> visible = sheets.stream().filter(Sheet::visible).toList();
    if (visible.size() < 2) {
      return visible.isEmpty() ? sheets.get(0) : visible.get(0);
    }
    List<Sheet> withData = new ArrayList<>();
    for (Sheet sheet : visible) {
      if (hasData(sheet)) {
        withData.add(sheet);
      }
    }
    if (withData.size() > 1) {
      notes.assumed(
          "The sheet '"
              + withData.get(0).name()
              + "' was read, the first of "
              + names(withData)
              + ". Name another with --sheet.");
    }
    return (withData.isEmpty() ? visible : withData).get(0);
  }

  private Sheet named(String name) {
    for (Sheet sheet : sheets) {
      if (sheet.name().strip().equalsIgnoreCase(name.strip())) {
        return sheet;
      }
    }
    for (int index = 0; index < sheets.size(); index++) {
      if (name.equals(Integer.toString(index + 1))) {
        return sheets.get(index);
      }
    }
    throw new InputException(
        "The workbook has no sheet "
            + Cells.quote(name)
            + ". Give --sheet one of "
            + names(sheets)
            + ", or its number from 1.");
  }

  private static String names(List<Sheet> sheets) {
    return String.join(", ", sheets.stream().map(sheet -> Cells.quote(sheet.name())).toList());
  }
}
