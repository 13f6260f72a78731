package org.splinecheck.spark;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.splinecheck.api.Warning;

/** Data that an analysis can be run on. */
interface RowSource {
  /**
   * The rows, cut down to what an analysis reads.
   *
   * @param warnings what the reader skipped or assumed
   */
  record Rows(JavaRDD<DataRow> observations, Shape shape, List<Warning> warnings) {}

  /**
   * Returns the names of the columns. Of a file's tables, it takes the one that has the analysis's.
   */
  List<String> names(DriverJob request);

  /** Refuses, without starting a job, an analysis that cannot suit the columns. */
  void check(DriverJob request);

  /** Returns the rows. It may run a job, to find out what columns of text hold. */
  Rows read(DriverJob request);
}
