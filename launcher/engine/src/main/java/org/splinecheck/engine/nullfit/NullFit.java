package org.splinecheck.engine.nullfit;

import java.util.Optional;
import java.util.function.Function;
import org.splinecheck.api.Table;
import org.splinecheck.engine.formula.BoundModel;
import org.splinecheck.engine.rows.Cases;

/**
 * The null model, fitted to a response under the known weights.
 *
 * @param cases the rows
 * @param space the model's columns
 */
public record NullFit(Cases cases, ModelSpace space) {
  /** Returns the response that the reduction sees. */
  public double[] response() {
    return family().map(Linearization::workingResponse).orElse(cases.response());
  }

  /**
   * Returns the fit of the family, if there is one. Fitted values are then on the scale of its
   * link.
   */
  public Optional<Linearization> family() {
    return Optional.ofNullable(space.family());
  }

  /**
   * Returns the fitted values as a function of any rows. Replicates share theirs to the last bit.
   */
  public Function<Table, double[]> predictor() {
    double[] theta = space.estimate(response());
    BoundModel model = cases.model();
    Linearization family = space.family();
    return rows ->
        (family == null ? model.meanAt(rows) : family.onLinkScale(model.meanAt(rows)))
            .values(theta);
  }

  /** Returns the fitted means, on the response's scale. They must not be changed. */
  public double[] means() {
    return family().map(Linearization::means).orElseGet(this::fitted);
  }

  /** Returns the fit of the same response with other columns, or under another whitening. */
  public NullFit in(ModelSpace other) {
    return new NullFit(cases, other);
  }

  /** Returns the fitted values. */
  public double[] fitted() {
    return space.expansion().mean().values(space.estimate(response()));
  }
}
