package org.splinecheck.spark;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.Power;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.engine.Study;
import org.splinecheck.io.DataReader;
import org.splinecheck.io.distributed.PortableReadOptions;
import org.splinecheck.io.input.options.ReadOptions;

/**
 * Runs an analysis on the groups of a Spark data set, or on the replications of a study.
 *
 * <pre>{@code
 * SplineCheck check = SplineCheck.create().model("signal ~ dose").tests("rlrt");
 * Dataset<Row> results = SparkCheck.of(check).orderBy("time").runBy(data, "lot");
 * }</pre>
 *
 * <p>The results have the columns of the command line's {@code --format csv}, and its values for
 * the same rows in the same order. A group that cannot be tested is a row whose {@code status} is
 * {@code error}. An analysis that does not suit the columns raises {@link InputException} before
 * any job starts. Each method runs its jobs before it returns; an instance is immutable.
 */
public final class SparkCheck {
  private final Plugins plugins;
  private final SplineCheck check;
  private final List<String> order;
  private final Map<String, String> reader;

  private SparkCheck(
      Plugins plugins, SplineCheck check, List<String> order, Map<String, String> reader) {
    this.plugins = plugins;
    this.check = check;
    this.order = order;
    this.reader = reader;
  }

  /**
   * Takes an analysis. Its options go to the executors; Guice modules and listeners do not.
   *
   * @param pluginFolders those that the analysis was created with; their jars go along too
   * @throws InputException if the options do not go together, or the curve is a Java lambda
   */
  public static SparkCheck of(SplineCheck check, Path... pluginFolders) {
    Plugins plugins = new Plugins(List.of(pluginFolders));
    plugins.requireRebuilds(check.validate());
    return new SparkCheck(plugins, check, List.of(), Map.of());
  }

  /**
   * Sets the columns that put the rows in order: ascending, with missing cells first. Without them
   * a file has its own order, and a data set's groups are each sorted by their covariates.
   */
  public SparkCheck orderBy(String... columns) {
    return new SparkCheck(plugins, check, List.of(columns), reader);
  }

  /**
   * Sets one of the options of {@link DataReader#option}, such as {@code missing} or {@code stack}.
   */
  public SparkCheck readerOption(String name, String... values) {
    // This refuses an unknown name and a bad value.
    DataReader.create().option(name, values);
    Map<String, String> more = new HashMap<>(reader);
    more.compute(name, (key, old) -> values.length == 0 ? null : String.join(",", values));
    return new SparkCheck(plugins, check, order, more);
  }

  private ReadOptions readOptions(String[] by) {
    return new PortableReadOptions(reader, List.of(by)).get();
  }

  /**
   * Tests the model on each group of rows that agree in some columns, or with none on all the rows.
   * Each group must fit in one task's memory.
   */
  public Dataset<Row> runBy(Dataset<Row> data, String... columns) {
    return run(data.sparkSession(), DatasetSource.of(data, order, readOptions(columns)), columns);
  }

  /**
   * Does the same for a Parquet or CSV file, or a folder of them, in the order of the rows there.
   *
   * @param location a path or URI that the executors can read
   */
  public Dataset<Row> runBy(SparkSession spark, String location, String... columns) {
    if (!order.isEmpty()) {
      throw new InputException(
          "Files keep their own order. Leave out orderBy, or read them into a Dataset first.");
    }
    return run(spark, RowSources.open(spark, location, readOptions(columns)), columns);
  }

  private Dataset<Row> run(SparkSession spark, RowSource source, String[] columns) {
    DriverJob request = new DriverJob(null, check.options(), List.of(columns), plugins);
    return Analyses.run(spark, List.of(request), List.of(source), warning -> {}).dataset();
  }

  /** Returns what {@link SplineCheck#power(Study)} does, with the replications shared out. */
  public List<Power> power(SparkSession spark, Study study) {
    return Studies.run(spark, check, plugins, study);
  }
}
