package org.splinecheck.engine.contract;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splinecheck.api.Table;
import org.splinecheck.engine.analysis.Analysis;
import org.splinecheck.spi.NullMethod;

/** A true model is rejected as often as the level says, and a plainly false one is rejected. */
final class Calibration {
  /** Each batch has a seed of its own, so that the error of its few draws averages out. */
  private static final int BATCHES = 20;

  private static final int PER_BATCH = 50;
  private static final int DRAWS = 199;
  private static final double STANDARD_ERRORS = 4;

  /** Chance alone gives so many rejections in a batch once in a million. */
  private static final int BEYOND_CHANCE = 13;

  private Calibration() {}

  static String level(Trial trial) {
    int sets = BATCHES * PER_BATCH;
    double[] p =
        IntStream.range(0, BATCHES).boxed().flatMapToDouble(i -> batch(trial, i)).toArray();
    String unanswered = p.length == sets ? "" : "; no p-value for " + (sets - p.length);
    if (p.length < sets / 2) {
      throw new Breach("of " + sets + " data sets" + unanswered);
    }
    StringJoiner rates = new StringJoiner(" and ", "rejects ", " of " + sets + " true models");
    boolean holds = true;
    for (double level : new double[] {0.05, 0.25}) {
      double rate = share(p, level * (1 + 1e-9));
      double margin =
          STANDARD_ERRORS
              * Math.sqrt(level * (1 - level) * (1.0 / p.length + 1.0 / (BATCHES * DRAWS)));
      // A score may have atoms, which make it reject less; a null method has only that at 0.
      double least =
          trial.plugin() instanceof NullMethod ? Math.min(level, share(p, 1 - 1e-9)) - margin : 0;
      holds &= rate <= level + margin && rate >= least;
      rates.add(String.format(Locale.ROOT, "%.1f%% at level %.2f", 100 * rate, level));
    }
    if (!holds) {
      throw new Breach(rates + unanswered);
    }
    return rates + unanswered;
  }

  private static DoubleStream batch(Trial trial, int index) {
    Analysis analysis = trial.with("seed", index).with("draws", DRAWS).analysis();
    Random noise = new Random(0x9E3779B97F4A7C15L * (index + 1));
    return IntStream.range(0, PER_BATCH)
        .boxed()
        .flatMapToDouble(i -> Trial.pValue(analysis, trial.design().draw(noise, 0, 0)));
  }

  private static double share(double[] p, double atMost) {
    return Arrays.stream(p).filter(value -> value <= atMost).count() / (double) p.length;
  }

  /** A test may aim at one shape alone, so it need find only one. */
  static String power(Trial trial) {
    Analysis analysis = trial.with("draws", DRAWS).analysis();
    Random noise = new Random(3);
    for (double amplitude : new double[] {0.8, 5}) {
      for (int halfWaves = 2; halfWaves <= 12; halfWaves++) {
        long found = 0;
        for (int i = 0; i < PER_BATCH; i++) {
          Table table = trial.design().draw(noise, amplitude, halfWaves);
          found += Trial.pValue(analysis, table).filter(p -> p <= 0.05).count();
        }
        if (found >= BEYOND_CHANCE) {
          return String.format(
              Locale.ROOT,
              "finds %.1f cos(%d pi x) in %d of %d data sets",
              amplitude,
              halfWaves,
              found,
              PER_BATCH);
        }
      }
    }
    if (trial.design().covariates().size() > 1) {
      long found =
          IntStream.range(0, PER_BATCH)
              .boxed()
              .flatMapToDouble(i -> Trial.pValue(analysis, trial.design().drawCrossed(noise, 5, 1)))
              .filter(p -> p <= 0.05)
              .count();
      if (found >= BEYOND_CHANCE) {
        return "finds an interaction of x and z in " + found + " of " + PER_BATCH + " data sets";
      }
    }
    throw new Breach("it finds no wave of 5 times the noise, of 1 to 6 cycles");
  }
}
