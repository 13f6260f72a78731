package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.multibindings.MapBinder;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.Table;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.ErrorEstimate;
import org.splinecheck.spi.ErrorProblem;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Plugin;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.Statistic;
import org.splinecheck.spi.TestStatistic;
import org.splinecheck.spi.Whitening;

/** What a plugin from outside can see and do. */
class StrangersTest {
  private static <T extends Plugin> SplineCheck with(Class<T> kind, T plugin) {
    return SplineCheck.create(
        binder ->
            MapBinder.newMapBinder(binder, String.class, kind)
                .addBinding(plugin.name())
                .toInstance(plugin));
  }

  /** The squared correlation of the residuals with the square of something. */
  private record Bend(boolean usesFittedValues, Function<Design, double[]> along)
      implements Statistic {
    @Override
    public String name() {
      return "bend";
    }

    @Override
    public String description() {
      return "A test of the residuals";
    }

    @Override
    public TestStatistic prepare(Design design, Options options) {
      double[] u = along.apply(design);
      return (Score)
          observation -> {
            double[] e = observation.rawResiduals();
            double sum = IntStream.range(0, e.length).mapToDouble(i -> e[i] * u[i] * u[i]).sum();
            return sum * sum / Arrays.stream(e).map(each -> each * each).sum();
          };
    }
  }

  private static Table plane(long seed, DoubleBinaryOperator mean) {
    Random random = new Random(seed);
    double[] x = new Random(1).doubles(60).toArray();
    double[] z = new Random(2).doubles(60).toArray();
    double[] y =
        IntStream.range(0, 60)
            .mapToDouble(i -> mean.applyAsDouble(x[i], z[i]) + 0.1 * random.nextGaussian())
            .toArray();
    return Table.of("x", x, "z", z).with("y", y);
  }

  private static double p(SplineCheck check, String model, Table table) {
    return check.model(model).run(table).tests().get(0).p().value();
  }

  @Test
  void aTestOfTheFittedValuesIgnoresTheOrderOfTheFormulaAndWhatCameBefore() {
    SplineCheck check =
        with(Statistic.class, new Bend(true, Design::fitted)).tests("bend").draws(999);
    Table mild = plane(3, (x, z) -> x + z + 0.1 * (x + z) * (x + z));
    double alone = p(check, "y ~ x + z", mild);
    assertThat(alone).isBetween(0.002, 0.9).isEqualTo(p(check, "y ~ z + x", mild));
    SplineCheck shared = check.model("y ~ x + z");
    shared.run(plane(4, (x, z) -> x - z));
    assertThat(shared.run(mild).tests().get(0).p().value()).isEqualTo(alone);
  }

  @Test
  void fittedValuesMustBeDeclared() {
    SplineCheck check = with(Statistic.class, new Bend(false, Design::fitted)).tests("bend");
    assertThatThrownBy(() -> p(check, "y ~ x + z", plane(3, Double::sum)))
        .hasMessageContaining("usesFittedValues");
  }

  @Test
  void aTestSeesEveryCovariateAndIsTakenInEveryDirection() {
    Table bent = plane(5, (x, z) -> x + 2 * z * z);
    Bend alongZ = new Bend(false, design -> design.covariates().column("z").numbers());
    assertThat(p(with(Statistic.class, alongZ).tests("bend").draws(999), "y ~ x + z", bent))
        .isEqualTo(0.001, within(1e-12));
    Bend alongSmooth = new Bend(false, design -> design.smooth().values(0));
    Result scan =
        with(Statistic.class, alongSmooth)
            .tests("bend")
            .draws(999)
            .scan(true)
            .model("y ~ x + z")
            .run(bent);
    assertThat(scan.directions()).hasSize(5);
    assertThat(scan.directions())
        .filteredOn(each -> each.name().equals("z"))
        .allMatch(each -> each.adjusted().rejectsAt(0.05));
    assertThat(scan.directions())
        .filteredOn(each -> each.name().equals("x"))
        .noneMatch(each -> each.p().rejectsAt(0.05));
  }

  /** A standard deviation proportional to the first covariate. */
  private record Proportional() implements ErrorCovariance {
    @Override
    public String name() {
      return "proportional";
    }

    @Override
    public String description() {
      return "Constant relative error";
    }

    @Override
    public ErrorModel resembles() {
      return ErrorModel.IID;
    }

    @Override
    public ErrorEstimate estimate(ErrorProblem problem, Options options) {
      double[] weights = Arrays.stream(problem.covariates().get(0)).map(x -> 1 / (x * x)).toArray();
      return ErrorEstimate.of(Whitening.ofWeights(weights), "proportional to x")
          .withParameter("power", 1);
    }
  }

  @Test
  void anErrorModelWhitensTheRowsAsWeightsDo() {
    Table table = plane(6, (x, z) -> x * x);
    SplineCheck check = with(ErrorCovariance.class, new Proportional()).model("y ~ x").tests("lmp");
    Result modelled = check.errorCovariance("proportional").run(table);
    assertThat(modelled.tests().get(0).p().log())
        .isCloseTo(check.weights("1/x^2").run(table).tests().get(0).p().log(), within(1e-6));
    assertThat(modelled.errors().name()).isEqualTo("proportional");
    assertThat(modelled.errors().parameters()).containsEntry("power", 1.0);
  }
}
