package org.splinecheck.engine.study;

import com.google.common.collect.ImmutableMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.expression.Expression;

/** What has been set in a study, as plain values. Each has been checked, but only by itself. */
public record Plan(
    Blueprint design,
    @Nullable String truth,
    Map<String, List<Double>> vary,
    Noise noise,
    List<Clusters> clusters,
    List<ClusterEffect> effects,
    int replications)
    implements Serializable {
  /** The plan of a new study. */
  public static final Plan EMPTY =
      new Plan(
          new Blueprint(List.of(), false, 1),
          null,
          Map.of(),
          new Noise.Normal("1"),
          List.of(),
          List.of(),
          1000);

  /** The varied name that sets the number of points. */
  static final String N = "n";

  private static final int MOST_CELLS = 10_000;
  private static final int MOST_REPLICATIONS = 100_000_000;

  /** Returns this plan with another design. */
  public Plan withDesign(Blueprint other) {
    return new Plan(other, truth, vary, noise, clusters, effects, replications);
  }

  /** Returns this plan with another true mean. */
  public Plan withTruth(String expression) {
    Expression.parse(expression);
    return new Plan(design, expression, vary, noise, clusters, effects, replications);
  }

  /** Returns this plan with other noise. */
  public Plan withNoise(Noise other) {
    other.expressions().forEach(Expression::parse);
    return new Plan(design, truth, vary, other, clusters, effects, replications);
  }

  /** Returns this plan with its design repeated in clusters. */
  public Plan with(Clusters step) {
    Expression.parse(step.number());
    return new Plan(
        design,
        truth,
        vary,
        noise,
        Stream.concat(clusters.stream(), Stream.of(step)).toList(),
        effects,
        replications);
  }

  /** Returns this plan with one more random effect. */
  public Plan with(ClusterEffect effect) {
    effect.expressions().forEach(Expression::parse);
    return new Plan(
        design,
        truth,
        vary,
        noise,
        clusters,
        Stream.concat(effects.stream(), Stream.of(effect)).toList(),
        replications);
  }

  /** Returns this plan with another number of data sets in each cell. */
  public Plan withReplications(int count) {
    if (count < 1 || count > MOST_REPLICATIONS) {
      throw new InputException(
          "replications must be from 1 to " + MOST_REPLICATIONS + ", not " + count + ".");
    }
    return new Plan(design, truth, vary, noise, clusters, effects, count);
  }

  /** Returns this plan with the values of a name, in place of any that it had. */
  public Plan varying(String name, double[] values) {
    if (values.length == 0 || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new InputException("Give " + name + " one finite value or more.");
    }
    if (name.equals(N)
        && !Arrays.stream(values)
            .allMatch(n -> n == Math.rint(n) && n >= 2 && n <= Blueprint.MOST_ROWS)) {
      throw new InputException(
          "The values of n must be whole numbers from 2 to " + Blueprint.MOST_ROWS + ".");
    }
    Map<String, List<Double>> more =
        ImmutableMap.<String, List<Double>>builder()
            .putAll(vary)
            .put(name, Arrays.stream(values).boxed().toList())
            .buildKeepingLast();
    if (more.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MOST_CELLS) {
      throw new InputException(
          "The varied values make more than " + MOST_CELLS + " cells. List fewer.");
    }
    return new Plan(design, truth, more, noise, clusters, effects, replications);
  }
}
