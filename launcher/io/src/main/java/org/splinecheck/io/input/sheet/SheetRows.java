package org.splinecheck.io.input.sheet;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.splinecheck.io.input.rows.Row;

/** Reads the rows of one sheet. */
final class SheetRows implements AutoCloseable {
  /** The top cell of a merged one. */
  private record Top(String text, int lastRow) {}

  private final Xml xml;
  private final Workbook.Contents book;
  private final SheetExtras extras;
  private final Map<Integer, Top> tops = new HashMap<>();
  private final Row row = new Row();
  private int number;

  SheetRows(Xml xml, Workbook.Contents book, SheetExtras extras) {
    this.xml = xml;
    this.book = book;
    this.extras = extras;
  }

  /** Returns the next row that is written, which lasts until the next call; null at the end. */
  @Nullable Row next() throws XMLStreamException {
    for (String name; (name = xml.nextWithin("sheetData")) != null; ) {
      if (name.equals("row")) {
        String given = xml.attribute("r");
        number = given.isEmpty() ? number + 1 : Integer.parseInt(given);
        readCells();
        return extras.merges().isEmpty() ? row : withMerged();
      }
    }
    return null;
  }

  private void readCells() throws XMLStreamException {
    row.begin(number);
    for (String name; (name = xml.nextWithin("row")) != null; ) {
      if (name.equals("c")) {
        for (int column = columnOf(xml.attribute("r")); row.size() < column; ) {
          row.add("", null);
        }
        readCell();
      }
    }
  }

  private void readCell() throws XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String formula = null;
    String value = null;
    for (String name; (name = xml.nextWithin("c")) != null; ) {
      switch (name) {
        case "f" -> formula = "=" + xml.text();
        case "v" -> value = xml.text();
        case "is" -> value = xml.richText();
        default -> {}
      }
    }
    // A formula may give empty text, but never an empty number.
    if (value == null || (value.isBlank() && !type.equals("str"))) {
      boolean text = type.equals("inlineStr") && value != null;
      row.add(formula != null && !text ? formula : type.equals("e") ? "#ERROR!" : "", null);
    } else if (formula != null && value.equals("0") && !type.equals("b") && !type.equals("s")) {
      addZero(formula, style);
    } else {
      add(type, style, value);
    }
  }

  /**
   * A program that cannot compute formulas stores 0 for them all, and asks the spreadsheet to
   * compute them on opening. One of these signs is a doubt, and both are proof.
   */
  private void addZero(String formula, String style) {
    if (book.asksToCompute() && !extras.computed()) {
      row.add(formula, null);
    } else if (book.asksToCompute() || !extras.computed()) {
      row.add("0", Row.Mark.DOUBTFUL_ZERO);
    } else {
      add("n", style, "0");
    }
  }

  private void add(String type, String style, String value) {
    switch (type) {
      case "s" -> row.add(book.strings().get(Integer.parseInt(value.strip())), null);
      case "b" -> row.add(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE", null);
      case "d" -> row.add(book.formats().ofIso(value.strip(), style), null);
      case "", "n" -> book.formats().add(value, style, row);
      case "str" -> row.add(Xml.unescaped(value), null);
      default -> row.add(value, null);
    }
  }

  /** A merged cell holds for all its rows, as pandas means it when it merges a group's label. */
  private Row withMerged() {
    tops.values().removeIf(top -> top.lastRow() < number);
    Row filled = row;
    if (!tops.isEmpty() && row.filled() > 0) {
      filled = new Row();
      filled.begin(number);
      int size = Math.max(row.size(), Collections.max(tops.keySet()) + 1);
      for (int cell = 0; cell < size; cell++) {
        Top top = tops.get(cell);
        filled.add(
            top == null ? row.text(cell) : top.text(),
            top == null ? row.mark(cell) : Row.Mark.MERGED);
      }
    }
    for (SheetExtras.Merge merge : extras.merges().getOrDefault(number, List.of())) {
      if (row.initial(merge.column()) != 0) {
        tops.put(merge.column(), new Top(row.text(merge.column()), merge.lastRow()));
      }
    }
    return filled;
  }

  /** Returns the column of a reference such as B7, counted from 0; -1 if it names none. */
  static int columnOf(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + (reference.charAt(i) & 31);
    }
    return column - 1;
  }

  static int rowOf(String reference) {
    int row = 0;
    for (int i = 0; i < reference.length(); i++) {
      row = Character.isDigit(reference.charAt(i)) ? 10 * row + reference.charAt(i) - '0' : 0;
    }
    return row;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
