package org.splinecheck.spark;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.Table;
import org.splinecheck.engine.RequiredColumns;
import org.splinecheck.spi.ErrorCovariance;

/**
 * One analysis, on the driver.
 *
 * @param name its name in a pipeline
 * @param by the grouping columns, as the user wrote them
 */
record DriverJob(
    @Nullable String name, Map<String, List<String>> options, List<String> by, Plugins plugins) {
  static boolean hasModel(Map<String, List<String>> options) {
    return options.containsKey("model")
        || options.containsKey("curve")
        || options.containsKey("predictions");
  }

  /** Returns the columns that it reads of these, or refuses them. */
  RequiredColumns reads(Table heads) {
    return plugins.configure(options).requiredColumns(heads, by.toArray(new String[0]));
  }

  /** Returns the names of all the columns that it reads of these, the grouping ones included. */
  List<String> uses(Table heads) {
    RequiredColumns reads = reads(heads);
    return Stream.concat(reads.by().stream(), reads.columns().stream()).toList();
  }

  /** Returns the data's own names of the grouping columns. */
  List<String> by(List<String> names) {
    Table heads = heads(names);
    return by.stream().map(each -> heads.column(each).name()).distinct().toList();
  }

  /** Returns a table with no rows, for looking names up before the types are known. */
  static Table heads(List<String> names) {
    return Table.of(names.stream().map(name -> Column.ofNumbers(name, new double[0])).toList());
  }

  /** Returns whether the errors are correlated along the rows as they come. */
  boolean needsRowOrder() {
    Map<String, ErrorCovariance> present =
        plugins.configure(options).plugins(ErrorCovariance.class);
    return !options.containsKey("order")
        && options.getOrDefault("errors", List.of()).stream()
            .map(text -> present.get(text.split(":", 2)[0].strip().toLowerCase(Locale.ROOT)))
            .anyMatch(
                errors ->
                    errors != null
                        && errors.resembles() == ErrorModel.AR1
                        && !errors.takesRandomTerms());
  }
}
