package org.splinecheck.engine.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.analysis.Analysis;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.ResponseFamily;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Link;

/** The rules for a family, and for a test that needs one. */
final class FamilyTrial {
  private static final int ROWS = 60;
  private static final int SETS = 400;
  private static final int DRAWS = 20_000;

  /** A proportion is tried in rows of so many trials. */
  private static final double TRIALS = 5;

  private final Specification specification;
  private final Family family;
  private final Link link;
  private final double weight;
  private final double dispersion;
  private final double[] means;

  /** Prepares to try the family of an analysis. */
  FamilyTrial(Specification settings) {
    specification =
        withTest(settings)
            .with("model", List.of("y ~ x"))
            .with("weights", List.of("w"))
            .with("draws", List.of("199"))
            .with("threads", List.of("1"));
    ResponseFamily choice = settings.find(OptionKey.FAMILY).orElseThrow();
    family = choice.family();
    link = choice.link();
    weight = family.isProportion() ? TRIALS : 1;
    dispersion = family.isDispersionKnown() || family.isProportion() ? 1 : 0.25;
    means = family.isProportion() ? new double[] {0.2, 0.45, 0.7} : new double[] {3, 5, 8};
  }

  /** A family's author need not have the built-in tests. */
  private static Specification withTest(Specification settings) {
    return settings.find(OptionKey.TEST).isPresent()
        ? settings
        : settings.with("test", List.of(Probe.RATIO.name()));
  }

  /** Returns the rulings of the family itself. */
  List<Ruling> ofFamily() {
    List<Ruling> rulings = new ArrayList<>();
    rulings.add(Ruling.of("links", this::links));
    rulings.add(Ruling.of("deviance", this::deviance));
    if (family.sampler(means[0], 1).isPresent()) {
      rulings.add(Ruling.of("draws", this::draws));
      rulings.addAll(ofTest());
    }
    return rulings;
  }

  /** Returns the rulings of the analysis's first test on the family's draws. */
  List<Ruling> ofTest() {
    return List.of(Ruling.of("level", this::level), Ruling.of("power", this::power));
  }

  /** Returns whether the analysis takes the family's draws. */
  boolean runs() {
    try {
      return family.sampler(means[0], 1).isPresent() && rejections(0, 1) >= 0;
    } catch (InputException refused) {
      return false;
    }
  }

  private static double derivative(DoubleUnaryOperator f, double x) {
    double step = 1e-5 * Math.max(Math.abs(x), 0.01);
    return (f.applyAsDouble(x + step) - f.applyAsDouble(x - step)) / (2 * step);
  }

  private static void require(double found, double wanted, double error, String what) {
    if (!(Math.abs(found - wanted) <= error)) {
      throw new Breach(String.format(Locale.ROOT, "%s is %.5g, not %.5g", what, found, wanted));
    }
  }

  private String links() {
    for (Link each : family.links()) {
      for (double mean : means) {
        double eta = each.predictor(mean);
        double slope = derivative(each::mean, eta);
        require(
            each.mean(eta),
            mean,
            1e-9 * mean,
            "the mean after the link " + each.name() + " and back");
        require(
            each.slope(eta), slope, 1e-5 * Math.abs(slope), "the slope of the link " + each.name());
      }
    }
    return "each has its inverse and its slope";
  }

  private String deviance() {
    for (double response : means) {
      require(
          family.deviance(response, response),
          0,
          1e-9,
          "the deviance of a response at its own mean");
      for (double mean : means) {
        double wanted = -2 * (response - mean) / family.variance(mean);
        double found = derivative(t -> family.deviance(response, t), mean);
        require(
            found, wanted, 1e-5 * (Math.abs(wanted) + 0.01), "the deviance's slope in the mean");
      }
    }
    return "it is the integral that the variance gives";
  }

  private String draws() {
    RandomGenerator random = new SplittableRandom(1);
    for (double precision : new double[] {weight, 4 * weight}) {
      for (double mean : means) {
        Family.Sampler sampler = family.sampler(mean, precision).orElseThrow();
        double variance = family.variance(mean) / precision;
        double[] draws = DoubleStream.generate(() -> sampler.draw(random)).limit(DRAWS).toArray();
        double[] squares = Arrays.stream(draws).map(y -> (y - mean) * (y - mean)).toArray();
        double sd = Math.sqrt(Vectors.dot(squares, squares) / DRAWS);
        require(
            Arrays.stream(draws).sum() / DRAWS,
            mean,
            5 * Math.sqrt(variance / DRAWS),
            "the draws' mean");
        require(
            Arrays.stream(squares).sum() / DRAWS,
            variance,
            5 * sd / Math.sqrt(DRAWS),
            "the draws' variance");
      }
    }
    return "they have the mean and the variance that they should";
  }

  private String level() {
    double rate = rejections(0, SETS) / (double) SETS;
    String found =
        String.format(
            Locale.ROOT, "rejects %.1f%% at level 0.05 of %d true models", 100 * rate, SETS);
    if (rate > 0.05 + 4 * Math.sqrt(0.05 * 0.95 / SETS)) {
      throw new Breach(found);
    }
    return found;
  }

  private String power() {
    int sets = SETS / 8;
    long count = rejections(1, sets);
    String found = "finds a step in " + count + " of " + sets + " data sets";
    // Chance alone reaches this once in a million.
    if (count < 13) {
      throw new Breach(found);
    }
    return found;
  }

  /** Draws from a line on the link's scale, which a misfit of 1 turns into a step at a quarter. */
  private long rejections(double misfit, int sets) {
    double low = link.predictor(means[0]);
    double high = link.predictor(means[2]);
    double[] x = IntStream.range(0, ROWS).mapToDouble(row -> row / (ROWS - 1.0)).toArray();
    List<Family.Sampler> samplers =
        Arrays.stream(x)
            .map(t -> low + (high - low) * (t + misfit * ((t > 0.25 ? 1 : 0) - t)))
            .mapToObj(eta -> family.sampler(link.mean(eta), weight / dispersion).orElseThrow())
            .toList();
    double[] weights = DoubleStream.generate(() -> weight).limit(ROWS).toArray();
    RandomGenerator random = new SplittableRandom(2);
    long count = 0;
    for (int set = 0; set < sets; set++) {
      Analysis analysis =
          new Analysis(
              specification.with("seed", List.of("" + set)), (task, done, total) -> {}, false);
      double[] y = samplers.stream().mapToDouble(sampler -> sampler.draw(random)).toArray();
      count +=
          analysis.tests(Table.of("x", x, "y", y).with("w", weights)).get(0).p().rejectsAt(0.05)
              ? 1
              : 0;
    }
    return count;
  }
}
