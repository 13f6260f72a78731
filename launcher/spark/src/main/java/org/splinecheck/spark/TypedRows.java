package org.splinecheck.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.struct;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.pieces.Heading;

/**
 * A data set whose columns go by position, since Spark's own look-up of a name ignores case, and
 * takes a dot for a nested field.
 *
 * @param names those of the first columns, which an analysis can see
 * @param order the positions of the columns that order the rows
 * @param faults why some columns cannot be used, by name
 */
record TypedRows(
    Dataset<Row> data, List<String> names, List<Integer> order, Map<String, String> faults) {
  TypedRows {
    data = byPosition(data);
  }

  static Dataset<Row> byPosition(Dataset<Row> data) {
    return data.toDF(
        IntStream.range(0, data.columns().length).mapToObj(i -> "c" + i).toArray(String[]::new));
  }

  static Column at(int position) {
    return col("c" + position);
  }

  /** Returns a type that can hold values of all these: failing all else, text. */
  static DataType common(Collection<DataType> types) {
    return types.stream().distinct().count() == 1
        ? types.iterator().next()
        : types.stream().allMatch(NumericType.class::isInstance)
                && !types.contains(DataTypes.FloatType)
            ? types.stream().allMatch(type -> type.simpleString().endsWith("int"))
                ? DataTypes.LongType
                : DataTypes.DoubleType
            : DataTypes.StringType;
  }

  /** Returns the rows with the columns that {@code stack} names under each other. */
  TypedRows stacked(ReadOptions options) {
    Map<Integer, String> series = Heading.stacked(names, options);
    DataType type =
        common(series.keySet().stream().map(i -> data.schema().fields()[i].dataType()).toList());
    List<Column> cells = new ArrayList<>();
    series.forEach(
        (position, name) -> {
          if (faults.containsKey(names.get(position))) {
            throw new InputException(String.valueOf(faults.get(names.get(position))));
          }
          cells.add(
              struct(
                  at(position).cast(type).as("value"),
                  lit(name).as("series"),
                  lit(cells.size()).as("place")));
        });
    List<Column> columns = new ArrayList<>();
    List<String> left = new ArrayList<>();
    for (int position = 0; position < names.size(); position++) {
      if (!series.containsKey(position)) {
        columns.add(at(position));
        left.add(names.get(position));
      }
    }
    left.addAll(List.of("value", "series"));
    columns.addAll(List.of(col("cell.value"), col("cell.series")));
    if (!order.isEmpty()) {
      columns.add(col("cell.place"));
      order.forEach(position -> columns.add(at(position)));
    }
    return new TypedRows(
        data.withColumn("cell", explode(array(cells.toArray(new Column[0]))))
            .select(columns.toArray(new Column[0])),
        left,
        IntStream.range(left.size(), columns.size()).boxed().toList(),
        faults);
  }
}
