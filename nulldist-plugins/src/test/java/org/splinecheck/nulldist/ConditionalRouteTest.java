package org.splinecheck.nulldist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.api.PValue;
import org.splinecheck.nulldist.simulation.Searched;
import org.splinecheck.spi.NullDistribution;
import org.splinecheck.spi.NullMethod;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.QuadraticForm;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.Supremum;
import org.splinecheck.spi.TestStatistic;

class ConditionalRouteTest {
  private static List<PValue> test(NullMethod method, NullProblem problem, Observation data) {
    return method.prepare(problem, Options.NONE).test(data).stream()
        .map(NullDistribution.Outcome::p)
        .toList();
  }

  private static List<PValue> auto(NullProblem problem, Observation data) {
    return test(new Auto(), problem, data);
  }

  private static void assertAgree(List<PValue> found, List<PValue> expected) {
    for (int i = 0; i < found.size(); i++) {
      PValue a = found.get(i);
      PValue b = expected.get(i);
      if (b.isUpperBound()) {
        // No draw reached the data, which has a chance of 1 in 20,000 if ten were expected.
        assertThat(a.value() * (double) b.draws()).as("statistic %d", i).isLessThan(10);
        continue;
      }
      double error = Math.hypot(a.relativeError().orElse(0), b.relativeError().orElse(0));
      assertThat(a.log()).as("statistic %d", i).isCloseTo(b.log(), within(4 * error + 1e-6));
    }
  }

  private static void assertResolved(List<PValue> found) {
    for (PValue p : found) {
      assertThat(p.isUpperBound()).isFalse();
      assertThat(p.method()).isNotEqualTo("monte-carlo");
      assertThat(p.relativeError().orElse(0)).isLessThanOrEqualTo(0.05);
      assertThat(p.stdError().orElse(0)).isLessThanOrEqualTo(0.002);
    }
  }

  private static void assertLikeCounting(Reduced design, double bend, int draws) {
    Observation data = design.bent(bend, 1);
    Reduced.Problem problem = design.problem(design.defaults(), 1);
    List<PValue> found = auto(problem, data);
    assertResolved(found);
    assertAgree(found, test(new MonteCarlo(), problem.withDraws(draws), data));
  }

  @ParameterizedTest
  @CsvSource({
    "30, 0, 4, 1, 1",
    "5, 14, 4, 1, 6",
    "3, 1000, 2, 1, 0",
    "2, 0, 3, 1, 1",
    "1, 9, 1, 1, 2"
  })
  void agreesWithCounting(int rank, int df, double decay, int ties, double bend) {
    assertLikeCounting(Reduced.of(rank, df, decay, ties), bend, 20_000);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"98, 0, 4, 1", "20, 78, 2, 1", "6, 1, 4, 1", "60, 1000000, 2, 6", "160, 500, 2, 40"})
  void agreesWithManyCountedDraws(int rank, int df, double decay, int ties) {
    for (double bend : new double[] {0, 2, 8}) {
      assertLikeCounting(Reduced.of(rank, df, decay, ties), bend / Math.sqrt(ties), 500_000);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "30, 0, 4, 1, 1e3",
    "5, 14, 4, 1, 1e9",
    "40, 1000000, 2, 8, 1e4",
    "3, 50, 2, 1, 1e20"
  })
  void resolvesTheFarTail(int rank, int df, double decay, int ties, double bend) {
    Reduced design = Reduced.of(rank, df, decay, ties);
    Observation data = design.bent(bend, 2);
    List<TestStatistic> statistics = design.defaults();
    List<PValue> found = auto(design.problem(statistics, 1), data);
    assertResolved(found);
    double least = found.stream().skip(1).mapToDouble(PValue::log).min().orElseThrow();
    assertThat(least).isLessThan(-30);
    assertThat(found.get(0).log() - least).isBetween(0.0, Math.log(3) + 1e-9);
    assertAgree(
        found.subList(2, 4),
        test(new Importance(), design.problem(statistics.subList(2, 4), 1), data));
  }

  @ParameterizedTest
  @CsvSource({"2", "300"})
  void aPartThatIsRepeatedAddsNothing(double bend) {
    Reduced design = Reduced.of(20, 30, 2, 1);
    Score gml = Searched.of("gml", design.spectrum());
    Score again = Searched.of("gml", design.spectrum());
    List<PValue> found =
        auto(design.problem(List.of(Reduced.least(gml, again), gml), 1), design.bent(bend, 3));
    assertAgree(found.subList(0, 1), found.subList(1, 2));
  }

  @Test
  void equalEigenvaluesGiveTheFTest() {
    Reduced design = Reduced.of(40, 100, 1, 40);
    List<PValue> found = auto(design.problem(design.defaults(), 1), design.bent(2, 1));
    assertThat(found.get(1).method()).isEqualTo("davies");
    assertThat(found)
        .allSatisfy(p -> assertThat(p.log()).isCloseTo(found.get(1).log(), within(1e-5)))
        .allSatisfy(p -> assertThat(p.draws()).isZero());
  }

  /** A stranger's supremum, whose regions cannot be moved. It may take the z² in reverse. */
  private record Plain(Supremum inner, boolean reversed) implements Supremum {
    private double[] ordered(double[] values) {
      double[] ordered = values.clone();
      for (int k = 0; reversed && k < values.length; k++) {
        ordered[k] = values[values.length - 1 - k];
      }
      return ordered;
    }

    @Override
    public double of(double[] squares, double remainder, double added) {
      return inner.of(ordered(squares), remainder, added);
    }

    @Override
    public Region region(double score) {
      Region region = inner.region(score);
      return new Region() {
        @Override
        public double lower() {
          return region.lower();
        }

        @Override
        public double upper() {
          return region.upper();
        }

        @Override
        public void coefficients(double u, double[] into) {
          region.coefficients(u, into);
          System.arraycopy(ordered(into), 0, into, 0, into.length);
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource({"0", "3", "100"})
  void regionsThatCannotMoveServeToo(double bend) {
    Reduced design = Reduced.of(8, 20, 2, 1);
    Score lmp = QuadraticForm.ratio(design.spectrum().eigenvalues());
    Supremum gcv = Searched.of("gcv", design.spectrum());
    Score plain = new Plain(gcv, false);
    Observation data = design.bent(bend, 4);
    List<PValue> found = auto(design.problem(List.of(plain, Reduced.least(lmp, plain)), 1), data);
    assertResolved(found);
    assertAgree(found, auto(design.problem(List.of(gcv, Reduced.least(lmp, gcv)), 1), data));
  }

  @Test
  void coefficientsThatRiseAreLeftToCounting() {
    Reduced design = Reduced.of(4, 20, 2, 1);
    Supremum gml = Searched.of("gml", design.spectrum());
    Observation data = new Reduced.Data(design, new double[] {4, 1, 1, 4}, 20);
    List<PValue> found = auto(design.problem(List.of(new Plain(gml, true), gml), 1), data);
    assertThat(found).extracting(PValue::method).containsExactly("monte-carlo", "conditional");
    assertAgree(found.subList(0, 1), found.subList(1, 2));
  }

  @Test
  void aPValueIsTheSameAloneAndInABatch() {
    Reduced design = Reduced.of(20, 10, 4, 1);
    List<TestStatistic> statistics = design.defaults();
    NullDistribution batch = new Auto().prepare(design.problem(statistics, 1), Options.NONE);
    for (int i = 0; i < 12; i++) {
      Observation data = design.bent(i, i);
      List<NullDistribution.Outcome> together = batch.test(data);
      for (int s : new int[] {0, 3}) {
        assertThat(auto(design.problem(List.of(statistics.get(s)), 1), data))
            .containsExactly(together.get(s).p());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0.05", "0.001"})
  void aLevelIsDecidedAsThePValueWouldDecideIt(double level) {
    Reduced design = Reduced.of(12, 30, 4, 1);
    Reduced.Problem problem = design.problem(design.defaults(), 1);
    NullDistribution full = new Auto().prepare(problem, Options.NONE);
    NullDistribution deciding = new Auto().prepare(problem.withLevel(level), Options.NONE);
    int rejections = 0;
    for (int i = 0; i < 30; i++) {
      Observation data = design.bent(i, i);
      List<NullDistribution.Outcome> expected = full.test(data);
      List<NullDistribution.Outcome> found = deciding.test(data);
      for (int s = 0; s < found.size(); s++) {
        double gap = expected.get(s).p().log() - Math.log(level);
        rejections += gap < 0 ? 1 : 0;
        if (Math.abs(gap) > 0.15) {
          assertThat(found.get(s).p().value() < level).isEqualTo(gap < 0);
        }
      }
    }
    assertThat(rejections).isBetween(20, 110);
  }

  /**
   * The truth is a far finer run, which also catches a bias from the steps or the lumps. In the
   * tail, where the error is relative, it is the mean over the seeds.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"98, 0, 4, 1", "20, 78, 2, 1", "5, 14, 4, 1", "3, 1000, 2, 1", "60, 100000, 2, 6"})
  void theStandardErrorCoversTheTruth(int rank, int df, double decay, int ties) {
    Reduced design = Reduced.of(rank, df, decay, ties);
    List<TestStatistic> statistics = design.defaults();
    List<Double> errors = new ArrayList<>();
    for (double bend : new double[] {0, 0.7, 2, 4, 12, 200}) {
      Observation data = design.bent(bend / Math.sqrt(ties), (long) (10 * bend));
      List<PValue> fine = auto(design.problem(statistics, 0).withPrecision(2e-4), data);
      List<List<PValue>> runs = new ArrayList<>();
      for (int seed = 1; seed <= 40; seed++) {
        runs.add(auto(design.problem(statistics, seed), data));
      }
      for (int s = 0; s < fine.size(); s++) {
        int statistic = s;
        List<PValue> found = runs.stream().map(run -> run.get(statistic)).toList();
        double truth =
            fine.get(s).value() > 0.03
                ? fine.get(s).log()
                : found.stream().mapToDouble(PValue::log).average().orElseThrow();
        found.stream()
            .filter(p -> p.draws() > 0)
            .forEach(p -> errors.add(Math.abs(p.log() - truth) / p.relativeError().orElseThrow()));
      }
    }
    double count = errors.size();
    assertThat(errors.stream().filter(z -> z < 2).count() / count).isGreaterThan(0.92);
    assertThat(Math.sqrt(errors.stream().mapToDouble(z -> z * z).sum() / count))
        .isBetween(0.6, 1.15);
  }
}
