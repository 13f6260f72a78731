package org.splinecheck.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.Table;
import org.splinecheck.engine.analysis.Analysis;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.wiring.Found;
import org.splinecheck.engine.wiring.Registry;

/** The layout of a study's clusters, and the covariance of their effects. */
class ClustersTest {
  private static final Plan VISITS =
      Plan.EMPTY
          .withDesign(Plan.EMPTY.design().with(new Spaced("x", 2, 0, 2, false, 1, 1)))
          .withTruth("0");

  @Test
  void repeatsTheDesignOrItsRows() {
    Plan plan =
        VISITS
            .with(new Clusters("id", "m", false))
            .with(new Clusters("vial", "2", true))
            .varying("m", new double[] {2, 3});
    Scenarios scenarios = new Scenarios(plan, 1);
    Table first = scenarios.design(0);
    assertThat(scenarios.mistakes()).isEmpty();
    assertThat(first.column("x").numbers()).containsExactly(0, 0, 2, 2, 0, 0, 2, 2);
    assertThat(first.column("id").numbers()).containsExactly(1, 1, 1, 1, 2, 2, 2, 2);
    assertThat(first.column("vial").numbers()).containsExactly(1, 1, 2, 2, 3, 3, 4, 4);
    assertThat(scenarios.design(1).rows()).isEqualTo(12);
  }

  @Test
  void effectsHaveTheirCovariance() {
    Plan plan =
        VISITS
            .with(new Clusters("id", "20000", false))
            .with(ClusterEffect.intercept("id", "2"))
            .with(new ClusterEffect("id", "x", "0.5", "-0.6"));
    Specification line =
        new Specification(Registry.of(Found.installed(), List.of()))
            .with("model", List.of("y ~ x"));
    Analysis analysis = new Analysis(line, (task, done, total) -> {}, true);
    double[] errors =
        new DataSets(new Scenarios(plan, 1), 0, 1, line, analysis).get(0).column("y").numbers();
    assertThat(product(errors, 0, 0)).isCloseTo(4 + 1, within(0.15));
    assertThat(product(errors, 0, 1)).isCloseTo(4 - 1.2, within(0.15));
    assertThat(product(errors, 1, 1)).isCloseTo(4 - 2.4 + 1 + 1, within(0.15));
    assertThat(product(errors, 1, 2)).isCloseTo(0, within(0.15));
  }

  private static double product(double[] errors, int first, int second) {
    return IntStream.range(0, errors.length / 2 - 1)
        .mapToDouble(id -> errors[2 * id + first] * errors[2 * id + second])
        .average()
        .orElseThrow();
  }

  @Test
  void namesMistakes() {
    assertThat(
            new Scenarios(VISITS.with(new Clusters("id", "2.5", false)), 1)
                .mistakes()
                .get("clusters"))
        .contains("count of id must be a whole number");
    assertThat(
            new Scenarios(VISITS.with(ClusterEffect.intercept("id", "1")), 1)
                .mistakes()
                .get("clusters"))
        .contains("no column 'id'");
  }
}
