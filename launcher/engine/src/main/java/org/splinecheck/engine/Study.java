package org.splinecheck.engine;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.formula.Models;
import org.splinecheck.engine.study.ClusterEffect;
import org.splinecheck.engine.study.Clusters;
import org.splinecheck.engine.study.Description;
import org.splinecheck.engine.study.Given;
import org.splinecheck.engine.study.Noise;
import org.splinecheck.engine.study.Plan;
import org.splinecheck.engine.study.Scenarios;
import org.splinecheck.engine.study.Spaced;
import org.splinecheck.engine.wiring.Found;
import org.splinecheck.engine.wiring.Kind;
import org.splinecheck.spi.NamedCurve;

/**
 * The data sets of a simulation study: a design, the true mean and the noise. {@link
 * SplineCheck#power(Study)} tests them.
 *
 * <pre>{@code
 * Study study = Study.create()
 *     .even("x", 100, 0, 1).truth("1 + x + a*x^2").vary("a", 0, 0.5, 1)
 *     .normalNoise("0.2").replications(4000);
 * List<Power> cells = SplineCheck.create().model("y ~ x").tests("lmp", "gml").power(study);
 * }</pre>
 *
 * <p>The truth and the noise's parameters are expressions of the covariates and the varied names;
 * in the noise, {@code mean} is the truth. A random design is drawn once, from the seed, and then
 * fixed. Each setter checks its values, raising {@link InputException}, and returns a new study.
 *
 * <p>A study is immutable, and holds only text and numbers, so it can be serialized and sent to
 * another process that runs the same release.
 */
public final class Study implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What has been set. */
  private final Plan plan;

  private Study(Plan plan) {
    this.plan = plan;
  }

  /** Returns a study with no design or truth yet, standard normal noise and 1000 replications. */
  public static Study create() {
    return new Study(Plan.EMPTY);
  }

  Plan plan() {
    return plan;
  }

  /** Adds a covariate of n evenly spaced points, both ends included. */
  public Study even(String name, int n, double from, double to) {
    return spaced(new Spaced(name, n, from, to, false, 1, 1));
  }

  /** Adds a covariate of n uniform random points. */
  public Study uniform(String name, int n, double from, double to) {
    return beta(name, n, from, to, 1, 1);
  }

  /** Adds a covariate of n random points from the beta(a, b) distribution, stretched to a range. */
  public Study beta(String name, int n, double from, double to, double a, double b) {
    return spaced(new Spaced(name, n, from, to, true, a, b));
  }

  private Study spaced(Spaced covariate) {
    return new Study(plan.withDesign(plan.design().with(covariate)));
  }

  /** Adds covariates whose values are given. A column named as the response is replaced. */
  public Study design(Table covariates) {
    return new Study(plan.withDesign(plan.design().with(Given.of(covariates))));
  }

  /** Crosses the covariates, the first slowest, instead of setting them side by side. */
  public Study grid() {
    return new Study(plan.withDesign(plan.design().crossed()));
  }

  /** Repeats each row of the design, so that it is measured this many times. */
  public Study replicates(int times) {
    return new Study(plan.withDesign(plan.design().replicated(times)));
  }

  /**
   * Repeats the whole design in each of some clusters, as when subjects keep the same visits. A new
   * column numbers them. The count is an expression of the varied names.
   */
  public Study clusters(String column, String count) {
    return new Study(plan.with(new Clusters(column, count, false)));
  }

  /**
   * Makes each row of the design a cluster of several rows, as when a preparation is measured in
   * triplicate. A new column numbers them. The size is an expression of the varied names.
   */
  public Study clusterEachRow(String column, String size) {
    return new Study(plan.with(new Clusters(column, size, true)));
  }

  /** Adds to the noise a normal error that all the rows with one value of a column share. */
  public Study randomIntercept(String column, String sd) {
    return new Study(plan.with(ClusterEffect.intercept(column, sd)));
  }

  /**
   * Adds to the noise a normal slope for each value of a column, along a covariate or an
   * expression, and with some correlation with that cluster's random intercept.
   */
  public Study randomSlope(String column, String covariate, String sd, String correlation) {
    return new Study(plan.with(new ClusterEffect(column, covariate, sd, correlation)));
  }

  /**
   * Sets the true mean of the response. It may call an installed named curve, as in {@code
   * logistic4(dose, 0, 100, ec50 = 3, hill = a)}; a parameter that is not given must be varied.
   */
  public Study truth(String expression) {
    try {
      return new Study(plan.withTruth(expression));
    } catch (InputException perhapsACurve) {
      // Looking for the plugins is slow, so it waits until plain arithmetic has failed.
      return truth(
          expression,
          Found.installed().stream()
              .filter(found -> found.kind().equals(Kind.CURVE))
              .map(found -> (NamedCurve) found.plugin())
              .collect(
                  Collectors.toMap(NamedCurve::name, curve -> curve, (first, again) -> first)));
    }
  }

  /** Sets a true mean that may call these curves, such as those of {@link SplineCheck#plugins}. */
  public Study truth(String expression, Map<String, NamedCurve> curves) {
    return new Study(plan.withTruth(Models.spellOut(expression, curves)));
  }

  /**
   * Lists the values of a free name, or of {@code n}, the number of points of each spaced
   * covariate. The cells are all the combinations, the first name changing slowest.
   */
  public Study vary(String name, double... values) {
    return new Study(plan.varying(name, values));
  }

  /** Sets independent normal errors. */
  public Study normalNoise(String sd) {
    return new Study(plan.withNoise(new Noise.Normal(sd)));
  }

  /** Sets errors that are a scale times Student's t. */
  public Study tNoise(String df, String scale) {
    return new Study(plan.withNoise(new Noise.StudentT(df, scale)));
  }

  /** Sets errors from a mixture of normals, with an entry of each list for each component. */
  public Study mixtureNoise(List<String> weights, List<String> means, List<String> sds) {
    return new Study(plan.withNoise(new Noise.Mixture(weights, means, sds)));
  }

  /** Sets stationary AR(1) errors with a marginal sd, along the rows or the analysis's order. */
  public Study ar1Noise(String rho, String sd) {
    return new Study(plan.withNoise(new Noise.Ar1(rho, sd)));
  }

  /** Sets Wahba's random alternative: errors of covariance bΣ + sd²I, for the kernel's Σ. */
  public Study randomSplineNoise(String b, String sd) {
    return new Study(plan.withNoise(new Noise.RandomSpline(b, sd)));
  }

  /**
   * Draws the responses from a family, such as {@code poisson}, with the truth as their mean.
   *
   * @param weights what divides each row's variance; for a proportion, its trials
   * @param dispersion what multiplies it, which is 1 for a family that fixes it
   */
  public Study familyNoise(String family, String weights, String dispersion) {
    return new Study(plan.withNoise(new Noise.OfFamily(family, weights, dispersion)));
  }

  /** Sets the number of data sets in each cell. */
  public Study replications(int replications) {
    return new Study(plan.withReplications(replications));
  }

  /** Returns the number of data sets in each cell. */
  public int replications() {
    return plan.replications();
  }

  /** Returns what is simulated, in words: the truth, the noise, the design and what is varied. */
  public Map<String, String> description() {
    return Description.of(plan);
  }

  /**
   * Checks that the parts go together in every cell, and returns a message for each that does not:
   * {@code design}, {@code clusters}, {@code vary}, {@code truth} or {@code noise}.
   *
   * @param seed the seed from which a random design is drawn
   */
  public Map<String, String> mistakes(long seed) {
    return new Scenarios(plan, seed).mistakes();
  }
}
