package org.splinecheck.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.splinecheck.api.NullSummary;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;

/** Draws from null distributions, as CSV: any grouping columns, then a column for each test. */
public final class SampleOutput {
  private SampleOutput() {}

  /** Writes the draws. A test with fewer than the others ends in empty cells. */
  public static void write(List<ResultEntry> entries, Writer out) throws IOException {
    List<String> tests =
        entries.stream()
            .flatMap(entry -> entry.group().result().stream())
            .flatMap(result -> labels(result).stream())
            .distinct()
            .toList();
    List<String> header =
        CsvOutput.apart(List.copyOf(entries.get(0).group().group().keySet()), tests);
    header.addAll(tests);
    Csv csv = new Csv(out);
    csv.row(header);
    for (ResultEntry entry : entries) {
      GroupResult group = entry.group();
      List<String> own = group.result().map(SampleOutput::labels).orElse(List.of());
      List<NullSummary> laws = entry.nulls();
      List<double[]> columns =
          tests.stream()
              .map(own::indexOf)
              .map(index -> index < 0 ? new double[0] : laws.get(index).sample())
              .toList();
      int draws = columns.stream().mapToInt(column -> column.length).max().orElse(0);
      for (int draw = 0; draw < draws; draw++) {
        List<Object> cells = new ArrayList<>(group.group().values());
        for (double[] column : columns) {
          cells.add(draw < column.length ? column[draw] : Double.NaN);
        }
        csv.row(cells);
      }
    }
  }

  private static List<String> labels(Result result) {
    return result.tests().stream().map(test -> ResultLabels.test(test, result.tests())).toList();
  }
}
