package org.splinecheck.io.input.sheet;

import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.layout.FirstRows;
import org.splinecheck.io.input.rows.Limits;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.ReadOptions;
import org.splinecheck.io.input.rows.Row;
import org.splinecheck.io.input.rows.Separation;
import org.splinecheck.io.input.table.TableBuilder;
import org.splinecheck.io.input.layout.TableFrame;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

/** Reads a sheet of an xlsx workbook. Nothing else loads the library that does it. */
public final class Workbook {
  private Workbook() {}

  /** A zip archive's index is at its end, so a stream must be put by first. */
  public static Table read(InputStream in, ReadOptions options, Notes notes) throws IOException {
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

  public static Table read(Path file, ReadOptions options, Notes notes) throws IOException {
    // The library fails if it is asked for formats and the optional part that holds them is absent.
    boolean styled =
        checkedParts(file).stream().anyMatch(name -> name.matches("(?i).*styles\\d*\\.xml"));
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true))) {
      List<Sheet> sheets = book.getSheets().toList();
      SheetCells cells = new SheetCells(book.isDate1904(), options.decimalMark());
      String wanted = options.sheet();
      Sheet sheet = wanted == null ? firstWithData(sheets, cells, notes) : named(sheets, wanted);
      return read(sheet, cells, options, notes);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      // The library reports a damaged part by whatever exception it runs into.
      throw new InputException(
          "The workbook is damaged. Open it and save it again, as xlsx or CSV.", e);
    }
  }

  private static Table read(Sheet sheet, SheetCells cells, ReadOptions options, Notes notes)
      throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
      Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
      List<Row> head = head(rows, cells);
      if (head.isEmpty()) {
        throw new InputException(
            "The sheet '" + sheet.getName() + "' is empty. Name another with --sheet.");
      }
      TableFrame frame = TableFrame.of(new FirstRows(head), options, Separation.WORKBOOK, notes);
      TableBuilder table = new TableBuilder(frame, options, Separation.WORKBOOK, notes);
      for (Row row : head) {
        if (row.line() >= frame.firstLine()) {
          table.add(row);
        }
      }
      while (rows.hasNext()) {
        table.add(cells.of(rows.next()));
      }
      return table.build();
    }
  }

  private static List<Row> head(Iterator<org.dhatim.fastexcel.reader.Row> rows, SheetCells cells) {
    List<Row> head = new ArrayList<>();
    while (head.size() < 5 * FirstRows.DATA_ROWS && rows.hasNext()) {
      Row row = cells.of(rows.next());
      if (row.filled() > 0) {
        head.add(row.copy());
      }
    }
    return head;
  }

  /** Passes over covers and notes: a sheet of data has two columns of values. */
  private static Sheet firstWithData(List<Sheet> sheets, SheetCells cells, Notes notes)
      throws IOException {
    List<Sheet> visible =
        sheets.stream().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    if (visible.size() < 2) {
      return visible.isEmpty() ? sheets.get(0) : visible.get(0);
    }
    List<Sheet> withData = new ArrayList<>();
    for (Sheet sheet : visible) {
      try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
        if (new FirstRows(head(rows.iterator(), cells)).valued().cardinality() > 1) {
          withData.add(sheet);
        }
      }
    }
    if (withData.size() > 1) {
      notes.assumed(
          "The sheet '"
              + withData.get(0).getName()
              + "' was read, the first of "
              + names(withData)
              + ". Name another with --sheet.");
    }
    return (withData.isEmpty() ? visible : withData).get(0);
  }

  private static Sheet named(List<Sheet> sheets, String name) {
    for (Sheet sheet : sheets) {
      if (sheet.getName().strip().equalsIgnoreCase(name.strip())) {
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
    return String.join(", ", sheets.stream().map(sheet -> Cells.quote(sheet.getName())).toList());
  }

  /**
   * Returns the parts' names. It unpacks each once, since the sizes that are declared may be false.
   */
  private static List<String> checkedParts(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> parts = Collections.list(zip.entries());
      if (parts.stream().noneMatch(part -> part.getName().matches("(?i).*workbook\\d*\\.xml"))) {
        throw new InputException(
            "The file is a zip archive, or an ods, xlsb or Numbers spreadsheet, but no xlsx workbook. Unpack it, or save it as xlsx or CSV.");
      }
      long packed = Files.size(file);
      long unpacked = 0;
      byte[] block = new byte[1 << 16];
      for (ZipEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          for (int count; (count = in.read(block)) >= 0; ) {
            unpacked += count;
            Limits.checkUnpacked(unpacked, packed);
          }
        }
      }
      return parts.stream().map(ZipEntry::getName).toList();
    }
  }
}
