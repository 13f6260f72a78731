package org.splinecheck.engine.fit;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.splinecheck.engine.Tolerance;
import org.splinecheck.engine.Tolerance.Verdict;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.nullfit.Linearization;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.scan.Evidence;
import org.splinecheck.engine.scan.Scan;
import org.splinecheck.spi.Whitening;

/**
 * Judges the departure against a limit. The spline's band, the departure ± 1.96 of Wahba's standard
 * errors, has no width at γ = 0 and can certify nothing alone, so the mean residuals in windows are
 * judged too.
 */
public final class ToleranceCheck {
  static final double BAND = 1.959963984540054;

  /** The band is smooth, so with many rows it is examined at this many, and at the extremes. */
  private static final int ROWS_EXAMINED = 2000;

  /**
   * Once the departure is not within, only this many directions are searched for it to be beyond.
   */
  private static final int SEARCHED = 5;

  /** With so many degrees of freedom, t is normal. */
  private static final double KNOWN_DF = 1e6;

  private ToleranceCheck() {}

  /** Judges the leading direction, the main one, and any other in which the model is rejected. */
  public static Tolerance judge(Allowance limit, Scan scan, Departure leading) {
    double alpha = scan.plan().specification().alpha();
    List<Evidence> others =
        Stream.concat(scan.rejections().stream(), Stream.of(scan.main()))
            .distinct()
            .filter(each -> !each.equals(scan.leader()))
            .toList();
    // The other directions' splines may leave the misfit in their σ.
    Smoother smoother = leading.smoother();
    Scatter noise =
        new Scatter(
            Math.sqrt(smoother.variance()),
            new TDistribution(
                leading.design().spectrum().isDispersionKnown()
                    ? KNOWN_DF
                    : degreesOfFreedom(leading)));
    Tolerance found = judge(limit, leading, noise, scan.rejects());
    for (int i = 0; i < others.size() && found.verdict() != Verdict.BEYOND; i++) {
      if (found.verdict() == Verdict.WITHIN || (scan.rejects() && i < SEARCHED)) {
        Tolerance next = judge(limit, Departure.of(others.get(i), alpha), noise, scan.rejects());
        boolean worse =
            next.verdict() == Verdict.BEYOND
                || (found.verdict() == Verdict.WITHIN && next.verdict() != Verdict.WITHIN);
        found = worse ? next : found;
      }
    }
    return found;
  }

  /** With random effects a window's mean may rest on as few values as there are clusters. */
  private static double degreesOfFreedom(Departure departure) {
    Cases cases = departure.cases();
    return Math.max(
        1,
        cases.randomTerms().stream()
            .mapToDouble(term -> term.count() - 2)
            .reduce(cases.rows() - departure.smoother().edf(), Math::min));
  }

  private record Scatter(double sigma, TDistribution t) {}

  private static Tolerance judge(
      Allowance limit, Departure departure, Scatter noise, boolean rejected) {
    Windows windows = Windows.along(departure.examination().direction(), departure.cases().data());
    double[] residuals = departure.examination().observed().residuals();
    Linearization family = departure.design().linearization().orElse(null);
    List<WindowMean> means =
        windows.windows().stream()
            .map(
                rows ->
                    family == null
                        ? WindowMean.of(
                            rows, residuals, departure.design().whitening(), noise.sigma())
                        : WindowMean.of(rows, departure.cases().response(), family, noise.sigma()))
            .toList();
    double each = noise.t().inverseCumulativeProbability(0.95);
    double all = noise.t().inverseCumulativeProbability(1 - 0.025 / means.size());
    Whitening weights =
        family == null ? departure.design().whitening() : departure.cases().weights();
    IdentityHashMap<WindowMean, Double> limits = new IdentityHashMap<>();
    means.forEach(mean -> limits.put(mean, limit.in(mean.rows(), weights)));
    // How far a window reaches with some standard errors added, as a share of its own limit.
    ToDoubleBiFunction<WindowMean, Double> share =
        (mean, errors) -> mean.reach(errors) / Objects.requireNonNull(limits.get(mean));
    WindowMean surest =
        Collections.max(means, Comparator.comparingDouble(mean -> share.applyAsDouble(mean, -all)));
    WindowMean widest =
        Collections.max(means, Comparator.comparingDouble(mean -> share.applyAsDouble(mean, each)));
    Optional<WindowMean> beyond =
        Optional.of(surest).filter(mean -> share.applyAsDouble(mean, -all) > 1);
    Verdict band = band(limit, departure);
    if (rejected && (band == Verdict.BEYOND || beyond.isPresent())) {
      return limit.judged(
          Verdict.BEYOND, windows.resolution(), beyond.map(mean -> mean.result(each)));
    }
    Optional<WindowMean> outside =
        Optional.of(widest).filter(mean -> share.applyAsDouble(mean, each) > 1);
    return limit.judged(
        band == Verdict.WITHIN && outside.isEmpty() ? Verdict.WITHIN : Verdict.UNDECIDED,
        windows.resolution(),
        outside.map(mean -> mean.result(each)));
  }

  private static Verdict band(Allowance limit, Departure departure) {
    double[] values = departure.values();
    int[] rows = examined(departure.design(), Departure.largest(values));
    Cases cases = departure.cases();
    double[] stdError =
        new Posterior(departure.smoother(), cases.model())
            .predict(cases.data().select(rows))
            .stdError();
    Verdict verdict = Verdict.WITHIN;
    for (int i = 0; i < rows.length; i++) {
      double gap = Math.abs(values[rows[i]]);
      if (gap - BAND * stdError[i] > limit.atRows().applyAsDouble(rows[i])) {
        return Verdict.BEYOND;
      }
      if (gap + BAND * stdError[i] > limit.atRows().applyAsDouble(rows[i])) {
        verdict = Verdict.UNDECIDED;
      }
    }
    return verdict;
  }

  private static int[] examined(ReducedDesign design, int worst) {
    int n = design.rows();
    if (n <= ROWS_EXAMINED) {
      return IntStream.range(0, n).toArray();
    }
    // One row from each of some even bins of each covariate reaches sparse regions, where it is
    // wide.
    IntStream.Builder rows = IntStream.builder().add(worst);
    for (double[] x : design.direction().values()) {
      Vectors.Range range = Vectors.range(x);
      BitSet seen = new BitSet();
      for (int row = 0; row < n; row++) {
        int bin =
            (int)
                Math.ceil(
                    range.share(x[row]) * (ROWS_EXAMINED - 0.001)
                        + (x[row] == range.high() ? 1 : 0));
        if (!seen.get(bin)) {
          seen.set(bin);
          rows.add(row);
        }
      }
    }
    return rows.build().toArray();
  }
}
