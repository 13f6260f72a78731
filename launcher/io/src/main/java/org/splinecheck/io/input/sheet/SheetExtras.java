package org.splinecheck.io.input.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/**
 * What must be known of a sheet before its rows are read, but is written only among or after them.
 *
 * @param merges the merged cells that cover several rows, by their first row
 * @param computed whether any formula has a result other than 0
 */
record SheetExtras(Map<Integer, List<Merge>> merges, boolean computed) {
  static final SheetExtras NONE = new SheetExtras(Map.of(), true);

  /** A merged cell. Its first column, counted from 0, is the only one that is filled down. */
  record Merge(int column, int lastRow) {}

  static SheetExtras of(Parts parts, String sheet) throws IOException, XMLStreamException {
    if (!mayHaveAny(parts, sheet)) {
      return NONE;
    }
    Map<Integer, List<Merge>> merges = new HashMap<>();
    boolean computed = false;
    boolean formula = false;
    try (Xml xml = parts.open(sheet)) {
      for (String name; (name = xml.next()) != null; ) {
        if (name.equals("v") && formula && !computed) {
          String result = xml.text();
          computed = !result.isEmpty() && !result.equals("0");
        } else if (name.equals("mergeCell")) {
          String[] ends = xml.attribute("ref").split(":", -1);
          int first = SheetRows.rowOf(ends[0]);
          int last = SheetRows.rowOf(ends[ends.length - 1]);
          if (last > first) {
            merges
                .computeIfAbsent(first, row -> new ArrayList<>())
                .add(new Merge(SheetRows.columnOf(ends[0]), last));
          }
        }
        formula = name.equals("f");
      }
    }
    return new SheetExtras(merges, computed);
  }

  /** A search of the bytes, which spares a sheet of plain values from being parsed twice. */
  private static boolean mayHaveAny(Parts parts, String sheet) throws IOException {
    try (InputStream in = parts.bytes(sheet)) {
      String overlap = "";
      byte[] block = new byte[1 << 16];
      for (int count; (count = in.read(block)) >= 0; ) {
        String text = overlap + new String(block, 0, count, StandardCharsets.ISO_8859_1);
        // A zero byte is UTF-16, in which the words cannot be seen.
        if (text.contains("mergeCell") || text.contains("f>") || text.indexOf(0) >= 0) {
          return true;
        }
        overlap = text.substring(Math.max(0, text.length() - 16));
      }
    }
    return false;
  }
}
