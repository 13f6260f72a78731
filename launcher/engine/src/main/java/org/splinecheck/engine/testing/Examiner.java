package org.splinecheck.engine.testing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.reduction.Grouping;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.ErrorEstimate;
import org.splinecheck.spi.RandomTerm;

/** Reduces one response in any direction, under any model of its errors. */
public final class Examiner {

  private static final int ESTIMATES_KEPT = 8;

  private final NullFit fit;
  private final Optional<NullErrors> nullErrors;
  private final Designs designs;
  private final Memo<String, Examiner> means = new Memo<>(1);
  private final Memo<String, PreparedDesign> directions;
  private final Memo<String, PreparedDesign> own = new Memo<>(2);
  private final Map<List<String>, ErrorEstimate> estimates = new ConcurrentHashMap<>();

  Examiner(
      NullFit plain,
      Choice<ErrorCovariance> errors,
      Memo<String, PreparedDesign> directions,
      Designs designs) {
    nullErrors = NullErrors.of(plain, errors);
    fit = nullErrors.map(found -> found.onTangent(plain)).orElse(plain);
    this.designs = designs;
    this.directions = directions;
  }

  /**
   * Returns the fit of the null model, under its own estimate of the errors if it has one. Only
   * then are its fitted values independent of its residuals.
   */
  public NullFit fit() {
    return nullErrors.map(found -> fit.in(found.space())).orElse(fit);
  }

  /** Returns the null model's own estimate of the errors, if their model makes one. */
  public Optional<NullErrors> nullErrors() {
    return nullErrors;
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
      if (fit.space().family() == null) {
        throw new ExactCopies();
      }
      // Counts repeat by chance, so they stay in the fit, and only the tests do without them.
      return withoutCopies(direction, plan)
          .standingFor(fit, estimate(plan.errors(), plain), onPlain);
    }
    if (!fit.space().isDispersionKnown()) {
      ExactFit.refuse(fit, onPlain.total(), onPlain.added());
    }
    ErrorEstimate errors = estimate(plan.errors(), plain);
    PreparedDesign prepared = plain.refitted(response, errors.whitening());
    if (errors.testsOnMeansOf().isPresent()) {
      Observed all =
          prepared
              .design()
              .assuming(plan.errors().plugin().resembles(), null)
              .observeResponse(response);
      return onMeans(errors.testsOnMeansOf().get(), direction, plan).standingFor(fit, errors, all);
    }
    Battery battery = prepared.battery(plan, fit());
    Observed observed =
        prepared.equals(plain)
            ? onPlain.on(battery.design())
            : battery.design().observeResponse(response);
    return new Examination(fit, errors, observed, battery.suiting(observed));
  }

  /** Examines one row of each set of replicates, which are exact copies. */
  public Examination withoutCopies(Direction direction, TestPlan plan) {
    Cases originals = fit.cases().withoutCopies();
    return designs.fit(originals, plan.errors()).examine(direction.on(originals.data()), plan);
  }

  private Examination onMeans(RandomTerm term, Direction direction, TestPlan plan) {
    TestPlan independent = plan.under(plan.specification().builtIn(ErrorModel.IID).orElseThrow());
    try {
      Examiner examiner =
          means.get(
              term.group(),
              () ->
                  designs.fit(
                      fit.cases().meansOf(new Grouping(term.clusters(), term.count())),
                      independent.errors()));
      return examiner.examine(direction.on(examiner.fit.cases().data()), independent);
    } catch (InputException refusal) {
      throw new InputException(
          "No covariate varies within the "
              + term.count()
              + " clusters of "
              + term.group()
              + ", so each counts as one row, its mean. "
              + refusal.getMessage(),
          refusal);
    }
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
    List<String> key = List.of(errors.name() + errors.options().asMap(), direction);
    ErrorEstimate estimate = estimates.get(key);
    if (estimate == null) {
      estimate =
          plugin.estimate(
              new ResponseErrors(fit, plain, nullErrors.map(NullErrors::estimate)),
              errors.options());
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
}
