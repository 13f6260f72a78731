package org.splinecheck.spark;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.Power;
import org.splinecheck.io.distributed.CsvRows;

/**
 * A table with the columns of the command line's CSV.
 *
 * @param firstKey the first of the columns that the user named: those of the group or the cell
 * @param keys how many there are
 */
record ResultFrame(
    SparkSession spark,
    List<String> header,
    int firstKey,
    int keys,
    DataType keyType,
    JavaRDD<@Nullable Object[]> rows) {
  static ResultFrame ofTests(
      SparkSession spark, List<String> header, int keys, JavaRDD<@Nullable Object[]> rows) {
    return new ResultFrame(spark, header, 1, keys, DataTypes.StringType, rows);
  }

  static ResultFrame ofStudy(SparkSession spark, List<Power> powers) {
    JavaRDD<@Nullable Object[]> rows =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(CsvRows.studyRows(powers), 1);
    int keys = powers.get(0).vary().size();
    return new ResultFrame(spark, CsvRows.studyHeader(powers), 0, keys, DataTypes.DoubleType, rows);
  }

  private static DataType type(String field) {
    return switch (field) {
      case "analysis",
          "status",
          "test",
          "test_options",
          "null",
          "warnings",
          "message",
          "fit_direction",
          "family",
          "link",
          "random_sd",
          "first_failure" ->
          DataTypes.StringType;
      case "n", "rows_dropped", "draws", "replications", "rejections", "failed" ->
          DataTypes.LongType;
      case "p_is_upper_bound", "rejected", "within_tolerance" -> DataTypes.BooleanType;
      default -> DataTypes.DoubleType;
    };
  }

  Dataset<Row> dataset() {
    // Spark ignores case in names, so a grouping column N cannot stand beside the count n.
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(header.subList(0, firstKey));
    taken.addAll(header.subList(firstKey + keys, header.size()));
    StructType schema = new StructType();
    List<Boolean> doubles = new ArrayList<>();
    for (int i = 0; i < header.size(); i++) {
      String name = header.get(i);
      boolean isKey = i >= firstKey && i < firstKey + keys;
      while (isKey && !taken.add(name)) {
        name = (keyType instanceof DoubleType ? "vary_" : "group_") + name;
      }
      DataType type = isKey ? keyType : type(name);
      schema = schema.add(name, type);
      doubles.add(type instanceof DoubleType);
    }
    return spark.createDataFrame(rows.map(cells -> row(cells, doubles)), schema);
  }

  private static Row row(@Nullable Object[] cells, List<Boolean> doubles) {
    @Nullable Object[] typed = cells.clone();
    for (int i = 0; i < typed.length; i++) {
      if (doubles.get(i) && typed[i] instanceof Long whole) {
        typed[i] = whole.doubleValue();
      }
    }
    return RowFactory.create(typed);
  }

  /** Returns the lines that the command line would write, with the header over each partition. */
  Dataset<String> csv() {
    String names = CsvRows.line(header);
    JavaRDD<String> lines =
        rows.mapPartitions(
            part ->
                Iterators.concat(
                    (part.hasNext() ? List.of(names) : List.<String>of()).iterator(),
                    Iterators.transform(part, cells -> CsvRows.line(Arrays.asList(cells)))));
    return spark.createDataset(lines.rdd(), Encoders.STRING());
  }
}
