package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.api.InputException;
import org.splinecheck.api.RandomEffect;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;

/**
 * Random effects against R and against closed forms. R's figures are those of lme4's lmer and of
 * nlme, on the same formulas for the data, in which sin(k²) stands in for noise.
 */
class RandomEffectsTest {
  private static final SplineCheck CHECK = SplineCheck.create().tests("lmp");
  private static final Table UNBALANCED = unbalanced();

  private static double e(double k) {
    return Math.sin(k * k);
  }

  private static double[] column(int rows, IntToDoubleFunction value) {
    return IntStream.range(0, rows).mapToDouble(value).toArray();
  }

  private static Table unbalanced() {
    double[] id = column(120, i -> Math.floor(Math.sqrt(i * 1.7)));
    double[] block = column(120, i -> Math.floor(id[i] / 3));
    double[] x = column(120, i -> 5 + 5 * e(i + 1000));
    return Table.of("id", id, "x", x)
        .with("item", column(120, i -> i % 7))
        .with("block", block)
        .with("row", column(120, i -> i))
        .with("serial", column(120, i -> 9e17 + 100 * id[i]))
        .with("one", column(120, i -> 1))
        .with("w", column(120, i -> 1.5 + e(i + 2000)))
        .with(
            "y",
            column(
                120,
                i ->
                    x[i]
                        + 2 * e(id[i] + 3000)
                        + 0.3 * e(id[i] + 4000) * x[i]
                        + e(i % 7 + 5000)
                        + 3 * e(block[i] + 6000)
                        + e(i + 7000)
                        + 0.02 * x[i] * x[i]))
        .with(
            "decay",
            column(120, i -> 10 * Math.exp(-0.3 * x[i]) + 2 * e(id[i] + 3000) + 0.3 * e(i + 7000)));
  }

  private static void assertClose(double found, double expected) {
    assertThat(found).isCloseTo(expected, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "(x | id), id:(Intercept), 1.99201564, id:x, 0.14659067, 1.28438078, 1.3125506, 0.051706318",
    "(x || id), id:(Intercept), 2.10726012, id:x, 0.15501722, 1.28228201, 1.3147646, 0.055230877",
    "(1 | block/id), id:block:(Intercept), 1.7851019, block:(Intercept), 1.6602537, 1.43301, 1.3300516, 0.030671041",
    "(1 | item) + (x | id), id:(Intercept), 1.96694041, item:(Intercept), 0.7520811, 0.90755545, 1.3096209, 0.059462122"
  })
  void fitsAsLmerDoes(
      String terms,
      String first,
      double firstSd,
      String last,
      double lastSd,
      double sigma,
      double slope,
      double stdError) {
    Result result = CHECK.model("y ~ x + " + terms).weights("w").run(UNBALANCED);
    List<RandomEffect> random = result.errors().random();
    assertThat(random).extracting(RandomEffect::name).startsWith(first).endsWith(last);
    assertClose(random.get(0).sd(), firstSd);
    assertClose(random.get(random.size() - 1).sd(), lastSd);
    assertClose(result.errors().parameters().getOrDefault("sigma", 0.0), sigma);
    assertClose(result.model().coefficients().get(1).estimate().orElseThrow(), slope);
    assertClose(result.model().coefficients().get(1).stdError().orElseThrow(), stdError);
  }

  @Test
  void reportsTheCorrelationOfLmer() {
    RandomEffect slope =
        CHECK.model("y ~ x + (x | id)").weights("w").run(UNBALANCED).errors().random().get(1);
    assertClose(slope.correlations().getOrDefault("id:(Intercept)", 0.0), 0.44961423);
  }

  @ParameterizedTest
  @CsvSource({"(1 | id), 11.052438", "(x | id), 11.257343"})
  void rlrtIsTheLikelihoodRatioOfTwoNlmeFits(String term, double ratio) {
    Result result =
        CHECK
            .model("y ~ x + " + term)
            .weights("w")
            .kernel("pspline:degree=1,knots=5")
            .tests("rlrt")
            .run(UNBALANCED);
    assertThat(result.test("rlrt").statistic()).isCloseTo(ratio, withinPercentage(0.05));
  }

  @Test
  void fitsACurveAsLmerDoesOnItsTangentPlane() {
    Result result = CHECK.curve("decay ~ a*exp(-k*x) + c").cluster("id").run(UNBALANCED);
    assertClose(result.model().coefficients().get(1).estimate().orElseThrow(), 0.299451073);
    assertClose(result.errors().random().get(0).sd(), 1.21388966);
    assertClose(result.errors().parameters().getOrDefault("sigma", 0.0), 0.212506747);
  }

  @Test
  void clusterIsARandomIntercept() {
    List<RandomEffect> written =
        CHECK.model("y ~ x + (1 | block/id)").run(UNBALANCED).errors().random();
    assertThat(CHECK.model("y ~ x").cluster("block/id").run(UNBALANCED).errors().random())
        .isEqualTo(written);
    assertThat(
            CHECK
                .model("y ~ x + (1 | block/id)")
                .cluster("block")
                .run(UNBALANCED)
                .errors()
                .random())
        .isEqualTo(written);
  }

  @Test
  void doesNotDependOnTheOriginOfASlopeOrTheOrderOfTheRows() {
    SplineCheck check = CHECK.model("y ~ x + (x | id)");
    double[] x = UNBALANCED.column("x").numbers();
    Table moved =
        UNBALANCED
            .with("x", column(120, i -> 1e6 + 100 * x[i]))
            .select(IntStream.range(0, 120).map(i -> i * 49 % 120).toArray());
    assertThat(check.run(moved).test("lmp").p().log())
        .isCloseTo(check.run(UNBALANCED).test("lmp").p().log(), within(0.01));
  }

  @Test
  void aVarianceAtZeroGivesThePlainFit() {
    // Each cluster's errors add up to 0.
    Table table =
        Table.of("id", column(40, i -> i >> 2), "x", column(40, i -> i % 4))
            .with("y", column(40, i -> i % 4 + (i % 2 == 0 ? 1 : -1) * e(i >> 1)));
    Result plain = CHECK.model("y ~ x").run(table);
    Result mixed = CHECK.model("y ~ x + (1 | id)").run(table);
    assertThat(mixed.errors().random().get(0).sd()).isZero();
    assertThat(mixed.test("lmp").p().log()).isCloseTo(plain.test("lmp").p().log(), within(1e-9));
  }

  @Test
  void testsTheMeansOfEqualClustersExactly() {
    double[] y =
        column(24, i -> Math.floorDiv(i, 3) + 2 * e(Math.floorDiv(i, 3) + 50) + e(i + 100));
    Table rows = Table.of("x", column(24, i -> Math.floorDiv(i, 3)), "y", y);
    Table means =
        Table.of(
            "x",
            column(8, i -> i),
            "y",
            column(8, i -> (y[3 * i] + y[3 * i + 1] + y[3 * i + 2]) / 3));
    Result found = CHECK.cluster("x").run(rows);
    Result expected = CHECK.run(means);
    assertThat(found.n()).isEqualTo(24);
    assertThat(found.test("lmp").p().log()).isCloseTo(expected.test("lmp").p().log(), within(1e-9));
    // Satterthwaite's degrees of freedom are here exactly those of the means.
    assertThat(found.model().coefficients().get(1).high().orElseThrow())
        .isCloseTo(expected.model().coefficients().get(1).high().orElseThrow(), within(1e-3));
  }

  @Test
  void manyRowsTakeOnePassToTheSameAnswer() {
    // Beyond 1,000 rows B-splines are reduced from the terms of the precision, and pspline is not.
    double[] x = column(1500, i -> i % 5);
    Table table =
        Table.of("x", x, "id", column(1500, i -> Math.floorDiv(i, 6)))
            .with("item", column(1500, i -> i % 11))
            .with(
                "y",
                column(
                    1500,
                    i ->
                        2 * e(Math.floorDiv(i, 6))
                            + e(i % 11 + 300)
                            + e(i + 400)
                            + 0.03 * x[i] * x[i]));
    SplineCheck check = CHECK.model("y ~ poly(x, 3) + (1 | id) + (1 | item)");
    assertThat(check.kernel("polynomial:order=2").run(table).test("lmp").p().log())
        .isCloseTo(
            check.kernel("pspline:degree=1,knots=3").run(table).test("lmp").p().log(),
            within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(1 | one); only one cluster of one",
        "(1 | serial); serial have too many digits",
        "(1 | row); Each cluster of row has one row",
        "(block | id); id:block cannot be determined",
        "factor(id) + (1 | id); id:(Intercept) cannot be determined: the fixed terms",
        "(1 | id) + (1 | block/id); do not tell it from",
        "(x + I(2*x) | id); follows from the others",
        "(1 | y); both sides",
        "w:(1 | id); parentheses of its own",
        "w | id; parentheses of its own",
        "(1 | id + item); (1 | a) + (1 | b)",
        "(0 | id); Nothing varies",
        "(1 | absent); no column 'absent'"
      })
  void namesWhatCannotBeFitted(String terms, String message) {
    assertThatThrownBy(() -> CHECK.model("y ~ x + " + terms).run(UNBALANCED))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAnotherModelOfTheErrors() {
    assertThatThrownBy(() -> CHECK.cluster("id").errorCovariance("ar1").validate())
        .hasMessageContaining("ar1 cannot be combined with random effects");
    assertThatThrownBy(() -> CHECK.cluster("id").option("family", "poisson").validate())
        .hasMessageContaining("cannot be combined with the family poisson");
    assertThatThrownBy(() -> CHECK.model("y ~ x").errorCovariance("random").run(UNBALANCED))
        .hasMessageContaining("--cluster");
  }

  @Test
  void warnsOfWhatTheRandomEffectsLeave() {
    assertThat(CHECK.model("y ~ x + (x | id)").run(UNBALANCED).warnings())
        .filteredOn(warning -> warning.code().equals("grouped-rows"))
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("same item");
    assertThat(CHECK.model("y ~ x + (x | id) + (1 | item)").run(UNBALANCED).warnings())
        .extracting(Warning::code)
        .doesNotContain("autocorrelation", "outlier");
    assertThat(
            CHECK
                .model("y ~ x")
                .cluster("block")
                .run(UNBALANCED.select(IntStream.range(0, 80).toArray()))
                .warnings())
        .extracting(Warning::code)
        .contains("few-clusters");
  }

  @Test
  void crossChecksReplicatesThatShareAnErrorWithinACluster() {
    Random random = new Random(1);
    double[] vials = column(36, i -> 2 * random.nextGaussian());
    SplineCheck scan = SplineCheck.create().model("y ~ x").cluster("run");
    Table table =
        Table.of(
            "run",
            column(108, i -> Math.floorDiv(i, 18)),
            "x",
            column(108, i -> Math.floorDiv(i, 3) % 6));
    double[] x = table.column("x").numbers();
    Result result =
        scan.run(
            table.with("y", column(108, i -> x[i] * x[i] + vials[i / 3] + random.nextGaussian())));
    assertThat(result.checks())
        .extracting(CrossCheck::name)
        .contains("level-means", "unequal-variance");
    assertThat(result.warnings()).extracting(Warning::code).doesNotContain("fragile-verdict");
  }

  @Test
  @Tag("slow")
  void holdsTheLevelWithEightClusters() {
    Study study =
        Study.create()
            .even("x", 5, 0, 4)
            .clusters("id", "8")
            .randomIntercept("id", "2")
            .randomSlope("id", "x", "0.5", "0.3")
            .truth("x")
            .replications(1500);
    Power size = CHECK.model("y ~ x + (x | id)").tests("gml").power(study).get(0);
    assertThat(size.failed()).isZero();
    assertThat(size.rejections() / 1500.0).isBetween(0.03, 0.07);
  }

  @Test
  void theBarOfARandomTermInACurveIsNotReadAsOr() {
    Table data =
        Table.of("x", column(24, i -> i % 6), "id", column(24, i -> Math.floor(i / 6.0)))
            .with("y", column(24, i -> Math.exp(0.3 * (i % 6)) + 0.1 * e(i)));
    for (String curve :
        List.of("a*exp(b*x) + (1 | id)", "(a + (1 | id))*exp(b*x)", "a*exp(b*x) | id")) {
      assertThatThrownBy(() -> CHECK.curve("y ~ " + curve).run(data))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("--cluster id");
    }
    assertThat(CHECK.curve("y ~ a*exp(b*x) + (x > 9 | id > 9)").run(data).model().coefficients())
        .hasSize(2);
  }
}
