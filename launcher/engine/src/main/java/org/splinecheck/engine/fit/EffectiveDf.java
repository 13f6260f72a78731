package org.splinecheck.engine.fit;

import java.util.List;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.nullfit.ModelSpace;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.ErrorEstimate;
import org.splinecheck.spi.Whitening;

/**
 * The degrees of freedom of a standard error whose covariance was estimated: 2/Var(log v), for the
 * estimate v of its square. σ² gives 2/(n - p) of that variance, and the delta method the rest. A
 * slope between eight clusters then has six, however many rows each has.
 */
final class EffectiveDf {
  private final int residualDf;
  private final Variance own;
  private final List<Variance> neighbours;

  private record Variance(Span span, double rss) {
    double log(double[] gradient) {
      return Math.log(rss) + 2 * Math.log(Span.length(span.rowOfQ(gradient)));
    }
  }

  EffectiveDf(Observed observed, double[] response, List<Whitening> whitenings) {
    ReducedDesign design = observed.design();
    residualDf = design.rows() - design.modelRank();
    own = new Variance(design.model(), Vectors.dot(observed.residuals(), observed.residuals()));
    neighbours =
        whitenings.stream()
            .map(
                whitening -> {
                  ModelSpace space = ModelSpace.of(design.expansion(), whitening);
                  double[] residuals = space.residuals(response);
                  return new Variance(space.span(), Vectors.dot(residuals, residuals));
                })
            .toList();
  }

  /** Returns them for a combination of the parameters; they are at least 1. */
  double of(double[] gradient) {
    double added = 0;
    for (Variance neighbour : neighbours) {
      added += Math.pow((neighbour.log(gradient) - own.log(gradient)) / ErrorEstimate.NUDGE, 2);
    }
    return added > 0 ? Math.max(1, 2 / (2.0 / residualDf + added)) : residualDf;
  }
}
