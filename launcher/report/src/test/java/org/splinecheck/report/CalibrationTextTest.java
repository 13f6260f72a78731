package org.splinecheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinecheck.io.Pipeline;

/** The text of a pipeline on a simulated calibration that bends. */
class CalibrationTextTest {
  @Test
  void printsTheLevelsAndEndsWithAComparison(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("x,y\n");
    for (int row = 0; row < 18; row++) {
      int x = 1 + row / 3;
      rows.append(x).append(',').append(10 * x + x * x + 0.1 * random.nextGaussian()).append('\n');
    }
    Files.writeString(folder.resolve("data.csv"), rows);
    Path file =
        Files.writeString(
            folder.resolve("models.yaml"),
            """
        schema_version: 1
        data: data.csv
        test: pure-error
        analyses:
          - {name: line, model: y ~ x, relative-tolerance: 5%}
          - {name: parabola, curve: y ~ a*x + b*x^2, bounds: {a: [0, null]}, tolerance: 5%}
          - {name: logs, model: log(y) ~ x}
        """);

    String text = TextReport.render(Pipeline.read(file).run());

    assertThat(text).containsOnlyOnce("recovery").containsOnlyOnce("== Models of");
    assertThat(text.replace('\n', ' '))
        .contains(
            "5% of the model's value",
            "5% of the response's range", "The lowest AICc is that of parabola");
    assertThat(text.substring(text.indexOf("== Models of y")))
        .contains("line", "parabola")
        .doesNotContain("logs");
  }
}
