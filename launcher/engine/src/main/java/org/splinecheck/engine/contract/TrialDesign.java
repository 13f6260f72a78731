package org.splinecheck.engine.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splinecheck.api.Table;

/** The designs that a plugin is tried on, and simulated responses for them. */
enum TrialDesign {
  DISTINCT("y ~ x", 1, "40 distinct x"),
  REPLICATED("y ~ x", 2, "20 x, each twice"),
  SURFACE("y ~ x + z", 1, "40 points (x, z)"),
  LEVELS("y ~ x + z", 1, "40 distinct x in two levels z"),
  CLUSTERS("y ~ x + (1 | z)", 1, "40 distinct x in 8 clusters z");

  static final int ROWS = 40;
  private static final int CLUSTER_COUNT = 8;

  private final String model;
  private final int copies;
  private final String description;

  TrialDesign(String model, int copies, String description) {
    this.model = model;
    this.copies = copies;
    this.description = description;
  }

  String model() {
    return model;
  }

  List<String> covariates() {
    return model.endsWith("z") ? List.of("x", "z") : List.of("x");
  }

  /** Returns y = 1 + 2x + amplitude·cos(π·halfWaves·x) + standard normal noise and effects. */
  Table draw(Random noise, double amplitude, int halfWaves) {
    Random spacing = new Random(1);
    double[] x = new double[ROWS];
    double[] z = new double[ROWS];
    for (int row = 0; row < ROWS; row += copies) {
      Arrays.fill(x, row, row + copies, (row + 0.1 + 0.8 * spacing.nextDouble()) / ROWS);
      Arrays.fill(
          z,
          row,
          row + copies,
          switch (this) {
            case LEVELS -> row % 2;
            case CLUSTERS -> row % CLUSTER_COUNT;
            default -> spacing.nextDouble();
          });
    }
    double[] y =
        Arrays.stream(x)
            .map(t -> 1 + 2 * t + amplitude * Math.cos(Math.PI * halfWaves * t))
            .map(mean -> mean + noise.nextGaussian())
            .toArray();
    if (this == CLUSTERS) {
      double[] effects = DoubleStream.generate(noise::nextGaussian).limit(CLUSTER_COUNT).toArray();
      Arrays.setAll(y, row -> y[row] + effects[row % CLUSTER_COUNT]);
    }
    return Table.of("x", x, "y", y)
        .with("z", z)
        .with("time", IntStream.range(0, ROWS).asDoubleStream().toArray());
  }

  /** Returns data like those of {@link #draw}, with the wave multiplied by 2z - 1. */
  Table drawCrossed(Random noise, double amplitude, int halfWaves) {
    Table table = draw(noise, 0, 0);
    double[] x = table.column("x").numbers();
    double[] z = table.column("z").numbers();
    double[] y = table.column("y").numbers();
    Arrays.setAll(
        y, row -> y[row] + amplitude * Math.cos(Math.PI * halfWaves * x[row]) * (2 * z[row] - 1));
    return table;
  }

  /** Returns responses whose p-values are neither tiny nor all 1, so that a change shows. */
  List<Table> mildDepartures() {
    Random noise = new Random(2);
    return IntStream.range(0, 6).mapToObj(i -> draw(noise, 0.6, 2 + i % 3)).toList();
  }

  @Override
  public String toString() {
    return description;
  }
}
