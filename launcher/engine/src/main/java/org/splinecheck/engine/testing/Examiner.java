package org.splinecheck.engine.testing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.ErrorEstimate;

/** Reduces one response in any direction, under any model of its errors. */
public final class Examiner {
  /** Residuals below this share of the response's size are rounding. */
  private static final double ROUNDING = 2e-14;

  private static final int ESTIMATES_KEPT = 8;

  private final NullFit fit;
  private final Memo<String, PreparedDesign> directions;
  private final Memo<String, PreparedDesign> own = new Memo<>(2);
  private final Map<List<String>, ErrorEstimate> estimates = new ConcurrentHashMap<>();

  Examiner(NullFit fit, Memo<String, PreparedDesign> directions) {
    this.fit = fit;
    this.directions = directions;
  }

  /** Returns the fit of the null model. */
  public NullFit fit() {
    return fit;
  }

  /**
   * Reduces the response in a direction, and prepares a plan's tests there.
   *
   * @throws ExactCopies if copies of rows must be left out first
   */
  public Examination examine(Direction direction, TestPlan plan) {
    double[] response = fit.response();
    PreparedDesign plain = prepared(direction, plan);
    Observed onPlain = plain.design().observeResponse(response);
    if (isUnbounded(onPlain) && plain.battery(plan, fit).searches()) {
      throw new ExactCopies();
    }
    if (!fit.space().isDispersionKnown()) {
      refuseExactFit(onPlain, response);
    }
    ErrorEstimate errors = estimate(plan.errors(), plain);
    PreparedDesign prepared = plain.refitted(response, errors.whitening());
    Battery battery = prepared.battery(plan, fit);
    Observed observed =
        prepared.equals(plain)
            ? onPlain.on(battery.design())
            : battery.design().observeResponse(response);
    return new Examination(fit, errors, observed, battery.suiting(observed));
  }

  /** Estimates a plan's model of the errors in a direction, without preparing its tests. */
  public ErrorEstimate errors(Direction direction, TestPlan plan) {
    return estimate(plan.errors(), prepared(direction, plan));
  }

  private PreparedDesign prepared(Direction direction, TestPlan plan) {
    return (direction.followsResponse() ? own : directions)
        .get(
            direction.name(),
            () -> new PreparedDesign(ReducedDesign.of(fit, direction, plan.workers())));
  }

  private ErrorEstimate estimate(Choice<ErrorCovariance> errors, PreparedDesign plain) {
    ErrorCovariance plugin = errors.plugin();
    String direction = plugin.dependsOnAlternative() ? plain.design().direction().name() : "";
    List<String> key = List.of(errors.name(), direction);
    ErrorEstimate estimate = estimates.get(key);
    if (estimate == null) {
      estimate = plugin.estimate(new ResponseErrors(fit, plain), errors.options());
      // An estimate may hold an array of the rows, so only the first few directions keep theirs.
      if (direction.isEmpty() || estimates.size() < ESTIMATES_KEPT) {
        estimates.put(key, estimate);
      }
    }
    return estimate;
  }

  /** Returns whether exact copies of rows are all that speaks for the noise. */
  private boolean isUnbounded(Observed observed) {
    return observed.design().spectrum().remainderDf() > 0
        && observed.remainder() < 1e-20 * observed.total()
        && fit.cases().hasOnlyCopies();
  }

  private static void refuseExactFit(Observed observed, double[] response) {
    double size = 0;
    for (int row = 0; row < response.length; row++) {
      size += observed.design().weight(row) * response[row] * response[row];
    }
    boolean flat = Vectors.range(response).width() == 0;
    if (!flat && !(size < 1e280 && size > 1e-250)) {
      throw new InputException("The response is too large or too small to square. Rescale it.");
    }
    double floor = ROUNDING * ROUNDING * size;
    if (flat || observed.total() <= floor) {
      String cause =
          flat
              ? "The response is constant, so a flat line fits exactly"
              : observed.added() > floor
                  ? "The model misses the data by an exact constant or polynomial"
                  : "The model fits the data exactly";
      throw new InputException(
          cause
              + ", and there is no noise to judge a misfit against. Check that the response holds measured values, not computed ones.");
    }
  }
}
