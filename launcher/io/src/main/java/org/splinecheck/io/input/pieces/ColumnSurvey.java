package org.splinecheck.io.input.pieces;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.cells.DateText;
import org.splinecheck.io.input.cells.DateText.Order;
import org.splinecheck.io.input.cells.NumberScanner;
import org.splinecheck.io.input.cells.NumberScanner.Form;
import org.splinecheck.io.input.columns.ColumnBuilder;
import org.splinecheck.io.input.columns.Reading;
import org.splinecheck.io.input.columns.Suspects;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Notes;

/**
 * A small summary of a column's cells, from which it can be read as if they were all at hand. The
 * summaries of its pieces merge, in any order, to the same result.
 *
 * <p>A {@link Reading} decides by which sorts of cell it has met, so the first cell of each sort
 * stands for all the others.
 */
public final class ColumnSurvey implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A cell and its place: its line, with its file's number in the upper half. */
  record Specimen(String text, long place) implements Serializable {}

  private record Sort(Specimen first, Cells.Kind kind, long count) implements Serializable {
    Sort plus(Sort other) {
      return new Sort(
          EARLIER.compare(first, other.first) <= 0 ? first : other.first,
          kind,
          count + other.count);
    }
  }

  /** Orders by a hash, so that the least cells are a fair sample whatever order they came in. */
  private record Drawn(String text) implements Comparable<Drawn>, Serializable {
    @Override
    public int compareTo(Drawn other) {
      int order = Integer.compare(scrambled(), other.scrambled());
      return order != 0 ? order : text.compareTo(other.text);
    }

    private int scrambled() {
      int hash = text.hashCode() * 0x9E3779B9;
      return (hash ^ (hash >>> 16)) * 0x85EBCA6B;
    }
  }

  private static final Comparator<Specimen> EARLIER =
      Comparator.comparingLong(Specimen::place).thenComparing(Specimen::text);

  private static final int AT_AN_END = Suspects.CODES_AT_AN_END + 1;

  private final boolean keepsText;
  private double innerLow = Double.POSITIVE_INFINITY;
  private double innerHigh = Double.NEGATIVE_INFINITY;
  private final Map<Long, Sort> sorts = new HashMap<>();
  private final TreeSet<Drawn> sample = new TreeSet<>();

  /** The least and the greatest numbers, among which codes such as -999 would be. */
  private final TreeMap<Double, Specimen> extremes = new TreeMap<>();

  /** Starts a survey; {@code keepsText} is for a column that names groups. */
  public ColumnSurvey(boolean keepsText) {
    this.keepsText = keepsText;
  }

  /** Takes a cell, which is null if it is missing. Its place is 0 if it came from no file. */
  public void add(@Nullable String cell, long place) {
    if (cell == null) {
      return;
    }
    Cells.Kind kind = keepsText ? Cells.Kind.WORD : Cells.kind(cell);
    long traits =
        switch (kind) {
          case NUMBER -> numberTraits(cell, place);
          case DATE -> dateTraits(cell);
          default -> 0;
        };
    sorts.merge(8 * traits + code(kind), new Sort(new Specimen(cell, place), kind, 1), Sort::plus);
    draw(new Drawn(cell));
  }

  /** Takes a cell that is a number already, and needs no rule. */
  public void addNumber(double value) {
    if (Double.isFinite(value) && isExtreme(value)) {
      keep(value, new Specimen("", 0));
    }
  }

  private boolean isExtreme(double value) {
    return value <= innerLow || value >= innerHigh;
  }

  private void keep(double value, Specimen cell) {
    extremes.merge(value, cell, (a, b) -> EARLIER.compare(a, b) <= 0 ? a : b);
    if (extremes.size() > 2 * AT_AN_END) {
      List<Double> sorted = List.copyOf(extremes.keySet());
      extremes.remove(sorted.get(AT_AN_END));
      innerLow = sorted.get(AT_AN_END - 1);
      innerHigh = sorted.get(AT_AN_END + 1);
    }
  }

  void noteSuspects(ColumnRule rule, Notes notes) {
    Column head = rule.read(new String[0]);
    if (head.isText()) {
      Suspects.noteSpellings(
          head.name(),
          sample.stream()
              .map(Drawn::text)
              .sorted()
              .map(text -> new Reading.Witness(text, 0))
              .toList(),
          notes);
    } else if (rule.givesNumbers()) {
      List<Specimen> cells = List.copyOf(extremes.values());
      double[] values = extremes.keySet().stream().mapToDouble(Double::doubleValue).toArray();
      Suspects.noteCodes(head.name(), values, i -> (int) cells.get(i).place(), notes);
    }
  }

  private void draw(Drawn cell) {
    boolean room = sample.size() < ColumnBuilder.LABELS_KEPT;
    if ((room || cell.compareTo(sample.last()) < 0) && sample.add(cell) && !room) {
      sample.pollLast();
    }
  }

  /** Returns all that {@link NumberReading} notices about a cell. */
  private long numberTraits(String cell, long place) {
    NumberScanner scanner = new NumberScanner();
    Form form = scanner.scan(cell.toCharArray(), 0, cell.length());
    double size = Math.abs(scanner.value());
    if (isExtreme(scanner.value())) {
      keep(scanner.value(), new Specimen(cell, place));
    }
    return bits(
        8L * scanner.unit() + code(form),
        scanner.grouped(),
        size == 0,
        form == Form.WHOLE && size >= 100,
        form == Form.WHOLE && size >= 1000,
        form == Form.MAYBE_POINT && cell.endsWith("0"),
        DateText.unpack(new double[] {scanner.value()}));
  }

  /** Returns all that {@link DateReading} notices about a cell. */
  private static long dateTraits(String cell) {
    DateText date = DateText.parse(cell);
    if (date == null) {
      return 0;
    }
    double dmy = date.days(Order.DMY);
    double mdy = date.days(Order.MDY);
    double ymd = date.days(Order.YMD);
    return bits(
        code(date.style()),
        date.order() == null,
        Character.isDigit(cell.charAt(1)),
        Double.isNaN(dmy),
        Double.isNaN(mdy),
        Double.isNaN(ymd),
        dmy == mdy,
        dmy == ymd,
        mdy == ymd);
  }

  @SuppressWarnings("EnumOrdinal") // Only ever compared between processes of one release.
  private static int code(Enum<?> value) {
    return value.ordinal();
  }

  private static long bits(long high, boolean... flags) {
    for (boolean flag : flags) {
      high = 2 * high + (flag ? 1 : 0);
    }
    return high;
  }

  /** Adds the cells of another piece. */
  public void merge(ColumnSurvey other) {
    other.sorts.forEach((key, sort) -> sorts.merge(key, sort, Sort::plus));
    other.sample.forEach(this::draw);
    other.extremes.forEach(this::keep);
  }

  boolean isEmpty() {
    return sorts.isEmpty() && !keepsText;
  }

  ColumnRule rule(String name, ReadOptions options, CellSeparator separation) {
    List<Sort> all =
        sorts.values().stream().sorted(Comparator.comparing(Sort::first, EARLIER)).toList();
    List<Specimen> specimens = new ArrayList<>(all.stream().map(Sort::first).toList());
    // Where two decimal marks clash, the message blames the rarer.
    all.stream()
        .max(Comparator.comparingLong(Sort::count))
        .ifPresent(usual -> specimens.addAll(Collections.nCopies(all.size(), usual.first())));
    return new ColumnRule(name, kind(), specimens, options, separation);
  }

  private Cells.Kind kind() {
    List<String> cells = sample.stream().map(cell -> cell.text()).toList();
    List<Cells.Kind> kinds = cells.stream().map(Cells::kind).toList();
    long wordsOverValues =
        sorts.values().stream()
            .mapToLong(sort -> sort.kind() == Cells.Kind.WORD ? sort.count() : -sort.count())
            .sum();
    return keepsText ? Cells.Kind.WORD : ColumnBuilder.kindOf(cells, kinds, wordsOverValues);
  }
}
