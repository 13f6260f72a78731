package org.splinecheck.engine.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinecheck.engine.reduction.Grouping;
import org.splinecheck.engine.study.Scope.Range;

/**
 * A normal coefficient that each cluster draws anew in each data set. Each part but the group is
 * the text of an expression.
 *
 * @param group the column whose values are the clusters
 * @param covariate what the coefficient multiplies: 1 for an intercept
 * @param sd its standard deviation
 * @param correlation its correlation with the cluster's intercept
 */
public record ClusterEffect(String group, String covariate, String sd, String correlation)
    implements Serializable {
  /** Returns a random intercept. */
  public static ClusterEffect intercept(String group, String sd) {
    return new ClusterEffect(group, "1", sd, "1");
  }

  List<String> expressions() {
    return List.of(covariate, sd, correlation);
  }

  /** Returns a sampler that adds some effects to the errors of another. */
  static Sampler addedTo(Sampler noise, List<ClusterEffect> effects, Scope scope) {
    Sampler sum = noise;
    for (String group : effects.stream().map(ClusterEffect::group).distinct().toList()) {
      sum = addedTo(sum, group, effects, scope);
    }
    return sum;
  }

  /** An effect is sd·(ρu + √(1 - ρ²)v), where u is shared by all the effects of the cluster. */
  private static Sampler addedTo(
      Sampler noise, String group, List<ClusterEffect> effects, Scope scope) {
    Grouping clusters = Grouping.of(List.of(Grouping.keys(scope.table().column(group))));
    record Scaled(double[] column, double rho) {}
    List<Scaled> parts = new ArrayList<>();
    for (ClusterEffect effect : effects) {
      if (effect.group.equals(group)) {
        double sd = scope.value("The sd of " + group, effect.sd, Range.NOT_NEGATIVE);
        double[] column = scope.values("A slope of " + group, effect.covariate, Range.FINITE);
        parts.add(
            new Scaled(
                Arrays.stream(column).map(x -> sd * x).toArray(),
                scope.value("correlation", effect.correlation, Range.WITHIN_ONE)));
      }
    }
    return (errors, random, context) -> {
      noise.fill(errors, random, context);
      double[] shared = new double[clusters.count()];
      Arrays.setAll(shared, cluster -> random.nextGaussian());
      double[] own = new double[shared.length];
      for (Scaled part : parts) {
        double rest = Math.sqrt(1 - part.rho * part.rho);
        Arrays.setAll(own, cluster -> part.rho * shared[cluster] + rest * random.nextGaussian());
        Arrays.setAll(errors, row -> errors[row] + part.column[row] * own[clusters.ids()[row]]);
      }
    };
  }
}
