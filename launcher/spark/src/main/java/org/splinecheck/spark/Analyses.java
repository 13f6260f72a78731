package org.splinecheck.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Warning;
import org.splinecheck.io.distributed.CsvRows;

/**
 * The results of some analyses, in one table.
 *
 * @param header the command line's names of the columns
 * @param keys how many of them, after the first, name the group
 * @param findings each analysis's rows, in order
 */
record Analyses(
    SparkSession spark, List<String> header, int keys, List<JavaRDD<Finding>> findings) {
  /** Some groups take much longer than others, so each core gets several tasks. */
  private static final int TASKS_PER_CORE = 3;

  /** Checks every analysis against its source, and only then runs them. */
  static Analyses run(
      SparkSession spark,
      List<DriverJob> requests,
      List<RowSource> sources,
      Consumer<Warning> warn) {
    List<String> by =
        IntStream.range(0, requests.size())
            .mapToObj(i -> named(requests.get(i), () -> check(requests.get(i), sources.get(i))))
            .flatMap(List::stream)
            .distinct()
            .toList();
    List<RowSource.Rows> data =
        IntStream.range(0, requests.size())
            .mapToObj(i -> named(requests.get(i), () -> sources.get(i).read(requests.get(i))))
            .toList();
    data.stream().flatMap(rows -> rows.warnings().stream()).distinct().forEach(warn);
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    List<JavaRDD<Finding>> findings = new ArrayList<>();
    for (int i = 0; i < requests.size(); i++) {
      findings.add(test(context, requests.get(i), data.get(i), by));
    }
    return new Analyses(spark, CsvRows.header(by), by.size(), findings);
  }

  private static List<String> check(DriverJob request, RowSource source) {
    source.check(request);
    return request.by(source.names(request));
  }

  private static <T> T named(DriverJob request, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw request.name() == null
          ? e
          : new InputException("Analysis " + request.name() + ": " + e.getMessage(), e);
    }
  }

  private static JavaRDD<Finding> test(
      JavaSparkContext context, DriverJob request, RowSource.Rows rows, List<String> by) {
    GroupTester tester =
        new GroupTester(
            request.name(),
            request.plugins().send(context, request.options()),
            rows.shape(),
            by,
            rows.warnings().stream().map(Warning::code).toList());
    boolean grouped = !request.by().isEmpty();
    int splits = rows.observations().getNumPartitions();
    int cores = context.defaultParallelism();
    int partitions = grouped ? Math.max(splits, cores) : 1;
    JavaRDD<Finding> findings =
        rows.observations()
            .groupBy(row -> row.group, grouped ? Math.max(splits, TASKS_PER_CORE * cores) : 1)
            .flatMap(group -> tester.test(group._1(), group._2()).iterator())
            // A sort reads its input twice. This shuffle keeps the results, so the tests run once.
            .keyBy(row -> row.place)
            .partitionBy(new HashPartitioner(partitions))
            .values();
    if (grouped) {
      int column = CsvRows.header(by).indexOf("p_adjusted");
      findings = Adjustment.apply(findings, column, partitions);
    }
    return findings.sortBy(row -> row.place, true, partitions);
  }

  ResultFrame results() {
    return ResultFrame.ofTests(
        spark,
        header,
        keys,
        findings.stream().reduce(JavaRDD::union).orElseThrow().map(row -> row.cells));
  }

  Dataset<Row> dataset() {
    return results().dataset();
  }
}
