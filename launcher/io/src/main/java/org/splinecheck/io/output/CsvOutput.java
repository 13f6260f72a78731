package org.splinecheck.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.NullSummary;
import org.splinecheck.api.PValue;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.CalibrationFit;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.Tolerance;

/** Results as one tidy row for each analysis, group and test. */
public final class CsvOutput {
  private record Row(
      Result result, TestResult test, Optional<PValue> adjusted, Optional<NullSummary> law) {}

  private record Field(String name, Function<Row, Object> value) {}

  private static final List<Field> FIELDS =
      List.of(
          new Field("n", row -> row.result.n()),
          new Field("rows_dropped", row -> row.result.rowsDropped()),
          new Field("test", row -> row.test.name()),
          new Field("test_options", row -> ResultLabels.options(row.test.options())),
          new Field("statistic", row -> row.test.statistic()),
          new Field("p_value", row -> row.test.p().value()),
          new Field("log10_p", row -> row.test.p().log10()),
          new Field("p_std_error", row -> row.test.p().stdError()),
          new Field("p_is_upper_bound", row -> row.test.p().isUpperBound()),
          new Field("p_adjusted", row -> row.adjusted.map(PValue::value)),
          new Field("null", row -> row.test.p().method()),
          new Field("draws", row -> Optional.of(row.test.p().draws()).filter(draws -> draws > 0)),
          new Field("rejected", row -> row.result.rejected()),
          new Field("edf", row -> row.result.fit().edf()),
          new Field("sigma", row -> row.result.fit().sigma()),
          new Field("max_departure", row -> row.result.fit().maxDeparture()),
          new Field("max_departure_percent", row -> row.result.fit().maxDeparturePercent()),
          new Field("tolerance", row -> row.result.tolerance().flatMap(JsonOutput::limit)),
          new Field("within_tolerance", row -> row.result.tolerance().flatMap(JsonOutput::within)));

  /** Columns that follow the message, so that no older one moves. */
  private static final List<Field> LAST_FIELDS =
      List.of(
          new Field("fit_direction", row -> row.result.fit().direction()),
          new Field("fit_departure", row -> row.result.fit().departure()),
          new Field("aic", row -> row.result.model().aic()),
          new Field("aicc", row -> row.result.model().aicc()),
          new Field("r_squared", row -> row.result.model().rSquared()),
          new Field(
              "relative_tolerance_percent",
              row -> row.result.tolerance().map(Tolerance::percentOfModel)),
          new Field("family", row -> FamilyJson.of(row.result).name()),
          new Field("link", row -> FamilyJson.of(row.result).link()),
          new Field("deviance", row -> FamilyJson.of(row.result).deviance()),
          new Field("dispersion", row -> FamilyJson.of(row.result).dispersion()),
          new Field(
              "calibration_intercept",
              row -> row.result.calibration().map(CalibrationFit::intercept)),
          new Field(
              "calibration_slope", row -> row.result.calibration().map(CalibrationFit::slope)),
          new Field("brier", row -> row.result.calibration().map(CalibrationFit::brier)),
          new Field("mean_gap", row -> row.result.calibration().map(CalibrationFit::meanGap)),
          new Field("random_sd", row -> randomSd(row.result)));

  private static final List<Field> NULL_FIELDS =
      List.of(
          new Field("score", row -> row.test.score()),
          new Field("mass_at_zero", row -> row.law.map(NullSummary::massAtZero)),
          new Field("q90", row -> row.law.map(NullSummary::q90)),
          new Field("q95", row -> row.law.map(NullSummary::q95)),
          new Field("q99", row -> row.law.map(NullSummary::q99)),
          new Field("quantile_method", row -> row.law.map(NullSummary::method)));

  private final List<String> by;
  private final List<Field> fields;

  private CsvOutput(List<String> by, List<Field> fields) {
    this.by = by;
    this.fields = fields;
  }

  /** Returns the table of tests, without null distributions, for these grouping columns. */
  public static CsvOutput of(List<String> by) {
    return new CsvOutput(by, FIELDS);
  }

  /** Writes the table. A group that could not be tested has one row, with its message. */
  public static void write(List<ResultEntry> entries, boolean withNulls, Writer out)
      throws IOException {
    CsvOutput table =
        new CsvOutput(
            entries.stream()
                .flatMap(entry -> entry.group().group().keySet().stream())
                .distinct()
                .toList(),
            withNulls ? Stream.concat(FIELDS.stream(), NULL_FIELDS.stream()).toList() : FIELDS);
    Csv csv = new Csv(out);
    csv.row(table.header());
    for (ResultEntry entry : entries) {
      for (List<@Nullable Object> row : table.rows(entry)) {
        csv.row(row);
      }
    }
  }

  /** Returns the names of the columns. */
  public List<String> header() {
    List<String> names = new ArrayList<>(List.of("analysis", "status"));
    fields.forEach(field -> names.add(field.name()));
    names.addAll(List.of("warnings", "message"));
    LAST_FIELDS.forEach(field -> names.add(field.name()));
    names.addAll(1, apart(by, names));
    return names;
  }

  /** Returns the names of the grouping columns, with a prefix on any that is taken. */
  static List<String> apart(List<String> by, List<String> taken) {
    List<String> names = new ArrayList<>();
    for (String column : by) {
      String name = column;
      while (taken.contains(name)
          || names.contains(name)
          || (!name.equals(column) && by.contains(name))) {
        name = "group_" + name;
      }
      names.add(name);
    }
    return names;
  }

  /** Returns the rows of a group, as {@link Csv#row} takes them. */
  public List<List<@Nullable Object>> rows(ResultEntry entry) {
    GroupResult group = entry.group();
    List<NullSummary> laws = entry.nulls();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    String warnings =
        entry.warnings().stream().map(Warning::code).distinct().collect(Collectors.joining(";"));
    int count = group.result().map(result -> result.tests().size()).orElse(1);
    for (int i = 0; i < count; i++) {
      int index = i;
      Optional<Row> row =
          group
              .result()
              .map(
                  r ->
                      new Row(
                          r, r.tests().get(index), at(group.adjusted(), index), at(laws, index)));
      List<@Nullable Object> cells = new ArrayList<>();
      cells.add(entry.analysis());
      by.forEach(column -> cells.add(group.group().get(column)));
      cells.add(row.isPresent() ? "ok" : "error");
      fields.forEach(field -> cells.add(row.map(field.value())));
      cells.add(warnings);
      cells.add(group.failure());
      LAST_FIELDS.forEach(field -> cells.add(row.map(field.value())));
      rows.add(cells);
    }
    return rows;
  }

  private static Optional<String> randomSd(Result result) {
    return result.errors().random().stream()
        .map(effect -> effect.name() + "=" + effect.sd())
        .reduce((some, next) -> some + ";" + next);
  }

  private static <T> Optional<T> at(List<T> list, int index) {
    return list.isEmpty() ? Optional.empty() : Optional.of(list.get(index));
  }
}
