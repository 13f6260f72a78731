package org.splinecheck.engine.study;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

/** Covariates whose values are given: a copy of a table that can be serialized. */
public record Given(List<Cells> columns, int n) implements CovariateBlock {
  /** Copies a table. */
  public static Given of(Table table) {
    if (table.rows() == 0) {
      throw new InputException("The design has no rows. Give the covariates' values.");
    }
    return new Given(table.columns().stream().map(Cells::new).toList(), table.rows());
  }

  @Override
  public List<String> names() {
    return columns.stream().map(cells -> cells.name).toList();
  }

  Table table() {
    return Table.of(columns.stream().map(Cells::column).toList());
  }

  /** The cells of one column. */
  public static final class Cells implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private double @Nullable [] numbers;
    private @Nullable String[] labels = {};
    private @Nullable String fault;

    private Cells(Column column) {
      name = column.name();
      try {
        numbers = column.numbers().clone();
      } catch (InputException notNumbers) {
        fault = column.isText() ? null : notNumbers.getMessage();
        labels =
            IntStream.range(0, column.size())
                .mapToObj(row -> column.isMissing(row) ? null : column.label(row))
                .toArray(String[]::new);
      }
    }

    private Column column() {
      Column column =
          numbers == null ? Column.ofText(name, labels) : Column.ofNumbers(name, numbers);
      return fault == null ? column : column.withFault(fault);
    }
  }
}
