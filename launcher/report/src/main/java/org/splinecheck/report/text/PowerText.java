package org.splinecheck.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinecheck.engine.Power;
import org.splinecheck.report.words.Numbers;

/** A study's result as a table, with a row for each cell and a column for each test. */
public final class PowerText {
  private PowerText() {}

  /** Writes the table. */
  public static void write(List<Power> powers, double alpha, long seed, Writer out)
      throws IOException {
    List<List<Power>> cells = byCell(powers);
    List<String> tests = powers.stream().map(Power::test).distinct().toList();
    boolean anyFailed = powers.stream().anyMatch(power -> power.failed() > 0);
    List<String> header = new ArrayList<>(powers.get(0).vary().keySet());
    header.addAll(tests);
    if (anyFailed) {
      header.add("failed");
    }
    TextTable table = new TextTable("r".repeat(header.size()), header);
    for (List<Power> cell : cells) {
      List<String> row = new ArrayList<>();
      cell.get(0).vary().values().forEach(value -> row.add(number(value)));
      tests.forEach(test -> row.add(entry(cell, test)));
      if (anyFailed) {
        row.add(Long.toString(worst(cell).failed()));
      }
      table.add(row);
    }
    out.write(
        "Share of data sets rejected at level "
            + number(alpha)
            + ", with its standard error\n"
            + powers.get(0).replications()
            + " replications in each row, seed "
            + seed
            + "\n\n");
    table.writeTo(out);
    if (anyFailed) {
      out.write("\nShares are of the data sets that could be tested.\n");
    }
  }

  /** Returns a sentence for each cell in which some data sets could not be tested. */
  public static List<String> failures(List<Power> powers) {
    return byCell(powers).stream()
        .map(PowerText::worst)
        .filter(power -> power.failed() > 0)
        .map(
            power ->
                power.failed()
                    + " of "
                    + power.replications()
                    + " data sets could not be tested"
                    + (power.vary().isEmpty() ? "" : " where " + where(power))
                    + ". The first: "
                    + power.firstFailure())
        .toList();
  }

  static String number(double value) {
    return Numbers.of(value, 15);
  }

  private static String where(Power power) {
    return power.vary().entrySet().stream()
        .map(entry -> entry.getKey() + " = " + number(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Splits the list where the cell changes, or a test comes again: a value may be listed twice. */
  private static List<List<Power>> byCell(List<Power> powers) {
    List<List<Power>> cells = new ArrayList<>();
    List<Power> cell = List.of();
    for (Power power : powers) {
      if (cell.isEmpty()
          || !cell.get(0).vary().equals(power.vary())
          || find(cell, power.test()).isPresent()) {
        cell = new ArrayList<>();
        cells.add(cell);
      }
      cell.add(power);
    }
    return cells;
  }

  private static Optional<Power> find(List<Power> cell, String test) {
    return cell.stream().filter(power -> power.test().equals(test)).findFirst();
  }

  private static Power worst(List<Power> cell) {
    return cell.stream().reduce((a, b) -> b.failed() > a.failed() ? b : a).orElseThrow();
  }

  private static String entry(List<Power> cell, String test) {
    return find(cell, test)
        .filter(power -> power.estimate().isPresent())
        .map(
            power ->
                String.format(
                    Locale.ROOT,
                    "%.3f (%.3f)",
                    power.estimate().orElseThrow(),
                    power.stdError().orElseThrow()))
        .orElse("-");
  }
}
