package org.splinecheck.engine.testing;

import java.util.Arrays;
import java.util.Optional;
import org.splinecheck.api.PValue;
import org.splinecheck.engine.TestResult;
import org.splinecheck.spi.FRatio;
import org.splinecheck.spi.NullDistribution;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.SpectralScore;
import org.splinecheck.spi.Spectrum;

/**
 * When U adds q directions to X, an F test judges those and the statistic judges the rest. The two
 * are independent under the null, so p = 1 - (1 - the smaller p)².
 */
final class TwoSteps {
  private static final TestResult.Leader F_STEP =
      new TestResult.Leader("f-step", "a missing constant or trend");

  private TwoSteps() {}

  /** Returns F = (added/q)/(S/N). */
  static FRatio fStep(Spectrum spectrum) {
    int df = Math.max(1, spectrum.addedDf());
    SpectralScore ratio =
        (squares, remainder, added) ->
            (added / df) / ((Arrays.stream(squares).sum() + remainder) / spectrum.contrasts());
    return new FRatio(ratio, df, spectrum.contrasts());
  }

  static NullDistribution.Outcome exact(Observation observation) {
    FRatio ratio = fStep(observation.design().spectrum());
    double f = ratio.of(observation);
    return new NullDistribution.Outcome(
        f, PValue.ofLog(FRatio.logTail(f, ratio.numeratorDf(), ratio.denominatorDf()), "exact"));
  }

  /** Returns the level at which either step rejects. */
  static double levelOfEach(double level) {
    return -Math.expm1(0.5 * Math.log1p(-level));
  }

  static TestResult combine(TestResult spline, NullDistribution.Outcome f, Spectrum spectrum) {
    PValue second = spline.p();
    boolean firstLeads = f.p().log() < second.log();
    PValue least = firstLeads ? f.p() : second;
    // An exact F step is part of every method; a resampled one may be all that was drawn.
    PValue source = firstLeads && f.p().draws() > 0 ? f.p() : second;
    double m = least.value();
    PValue both =
        new PValue(
            least.log() + Math.log(2 - m),
            least.relativeError().stream().map(error -> error * (2 - 2 * m) / (2 - m)).findFirst(),
            f.p().isUpperBound() || second.isUpperBound(),
            source.method(),
            source.draws());
    return new TestResult(
        spline.name(),
        spline.options(),
        spline.statistic(),
        spline.score(),
        both,
        Optional.of(
            new TestResult.Steps(
                f.score(), spectrum.addedDf(), spectrum.residualDf(), f.p(), second)),
        spline.leader().map(leader -> firstLeads ? F_STEP : leader),
        spline.df(),
        spline.description());
  }
}
