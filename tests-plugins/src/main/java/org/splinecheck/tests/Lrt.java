package org.splinecheck.tests;

import java.util.Arrays;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.NotApplicableException;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.SmoothingSearch;
import org.splinecheck.spi.SpectralScore;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Statistic;
import org.splinecheck.spi.TestStatistic;

/**
 * The likelihood ratio test of Crainiceanu and Ruppert: n log(S₀/S) + sup over γ of -n log((Σsz² +
 * R)/S) - Σ log(1 + γξ), where S₀ is the null model's residual sum of squares.
 */
public final class Lrt implements Statistic {
  @Override
  public String name() {
    return "lrt";
  }

  @Override
  public String description() {
    return "Likelihood ratio test (Crainiceanu and Ruppert); needs a kernel of low rank";
  }

  @Override
  public boolean coversAddedTerms() {
    return true;
  }

  @Override
  public TestStatistic prepare(Design design, Options options) {
    Spectrum spectrum = design.spectrum();
    if (spectrum.isDispersionKnown()) {
      throw new NotApplicableException(
          "lrt does not suit this family, whose variance follows from its mean. Use rlrt.");
    }
    double[] xi =
        design
            .unprojectedEigenvalues()
            .filter(eigenvalues -> spectrum.remainderDf() > 0)
            .orElseThrow(
                () ->
                    new NotApplicableException(
                        "lrt needs a kernel of low rank that leaves some degrees of freedom: the"
                            + " likelihood of a spline that can interpolate is unbounded. Use"
                            + " --test rlrt, or --kernel pspline with fewer knots."));
    SmoothingSearch search = SmoothingSearch.ml(spectrum, design.rows(), xi);
    SpectralScore variance = new SearchScore.Full(spectrum, search);
    return spectrum.addedDf() == 0 ? variance : new WithFixedEffects(variance, design.rows());
  }

  private record WithFixedEffects(SpectralScore variance, int rows) implements SpectralScore {
    @Override
    public double of(double[] squares, double remainder, double added) {
      double total = remainder;
      for (double square : squares) {
        total += square;
      }
      return rows * Math.log1p(added / total) + variance.of(squares, remainder, added);
    }

    @Override
    public BlockScorer blockScorer() {
      BlockScorer inner = variance.blockScorer();
      return (block, scores) -> {
        inner.score(block, scores);
        double[] ones = new double[block.squares().length];
        Arrays.fill(ones, 1);
        double[] totals = new double[block.size()];
        block.combine(ones, 1, totals);
        for (int draw = 0; draw < totals.length; draw++) {
          scores[draw] += rows * Math.log1p(block.added()[draw] / totals[draw]);
        }
      };
    }
  }
}
