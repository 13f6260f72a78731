package org.splinecheck.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.splinecheck.engine.Level;
import org.splinecheck.engine.Result;
import org.splinecheck.report.words.Numbers;

/** A calibration's table of levels. */
final class LevelsText {
  private LevelsText() {}

  /** Returns whether the options are those of a calibration, whose reader will want the table. */
  static boolean isWanted(Result result, Map<String, List<String>> options) {
    return !result.levels().isEmpty()
        && (options.containsKey("relative-tolerance")
            || result.tests().get(0).name().equals("mandel"));
  }

  static void write(Result result, Writer out) throws IOException {
    TextTable table =
        new TextTable(
            "rrrrrrrr",
            List.of(
                "level", "n", "mean", "model", "off by", "90% interval", "read back", "recovery"));
    for (Level level : result.levels()) {
      double percent = 100 / level.predicted();
      double a = level.low().orElse(Double.NaN) * percent;
      double b = level.high().orElse(Double.NaN) * percent;
      table.add(
          List.of(
              Numbers.of(level.at(), 8),
              Integer.toString(level.n()),
              Numbers.of(level.mean()),
              Numbers.of(level.predicted()),
              percent(level.deviationPercent()),
              Double.isFinite(a) ? tenths(Math.min(a, b)) + " to " + tenths(Math.max(a, b)) : "-",
              Numbers.of(level.backCalculated()),
              percent(level.recoveryPercent())));
    }
    out.write("\n");
    table.writeTo(out);
  }

  private static String percent(OptionalDouble value) {
    return value.isPresent() ? tenths(value.getAsDouble()) + "%" : "-";
  }

  private static String tenths(double value) {
    return Math.abs(value) < 1e4
        ? String.format(Locale.ROOT, "%.1f", Math.rint(10 * value) / 10 + 0.0)
        : Numbers.of(value, 2);
  }
}
