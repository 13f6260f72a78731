package org.splinecheck.engine.design;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.nullfit.Expansion;
import org.splinecheck.engine.reduction.Reduction;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Whitening;

/** One response, reduced. */
public final class Observed implements Observation {
  private final ReducedDesign design;
  private final Supplier<double[]> response;
  private final double[] residuals;
  private final double[] coordinates;
  private final Reduction.Reduced reduced;
  private final double[] squares;
  private final double added;

  /** Reduces a whitened response, whose array becomes the residuals. */
  Observed(
      ReducedDesign design,
      double[] whitened,
      Supplier<double[]> response,
      Function<double[], Reduction.Reduced> reducer) {
    this.design = design;
    this.response = response;
    residuals = whitened;
    double[] alongModel = design.model().remove(residuals);
    Span fixed = design.reduction().fixed();
    double[] rest = residuals;
    if (fixed.rank() > alongModel.length) {
      rest = residuals.clone();
      coordinates = fixed.remove(rest);
      System.arraycopy(alongModel, 0, coordinates, 0, alongModel.length);
    } else {
      coordinates = alongModel;
    }
    double sum = 0;
    for (int j = alongModel.length; j < coordinates.length; j++) {
      sum += coordinates[j] * coordinates[j];
    }
    added = sum;
    reduced = reducer.apply(rest);
    squares = reduced.z().clone();
    for (int k = 0; k < squares.length; k++) {
      squares[k] *= squares[k];
    }
  }

  private Observed(Observed other, ReducedDesign design) {
    this.design = design;
    response = other.response;
    residuals = other.residuals;
    coordinates = other.coordinates;
    reduced = other.reduced;
    squares = other.squares;
    added = other.added;
  }

  /** Returns this response on a view of its design, which {@link ReducedDesign#assuming} gave. */
  public Observed on(ReducedDesign view) {
    return new Observed(this, view);
  }

  /** Returns z. */
  public double[] z() {
    return reduced.z();
  }

  /** Returns the response's coordinates along the fixed directions: those of X, then of U. */
  public double[] coordinates() {
    return coordinates;
  }

  /** Returns Γc plus the response along what U adds to X, whitened, in a new array. */
  public double[] departure(double[] c) {
    double[] departure =
        Vectors.dot(c, c) == 0 ? new double[design.rows()] : design.reduction().expand(c);
    for (int j = design.modelRank(); j < coordinates.length; j++) {
      Vectors.addTo(departure, coordinates[j], design.reduction().fixed().direction(j));
    }
    return departure;
  }

  /** Returns S = Σz² + R. */
  public double total() {
    return Vectors.dot(z(), z()) + remainder();
  }

  @Override
  public ReducedDesign design() {
    return design;
  }

  @Override
  public double[] squares() {
    return squares;
  }

  @Override
  public double remainder() {
    Spectrum spectrum = design.spectrum();
    return spectrum.isDispersionKnown() ? spectrum.remainderDf() : leftOver();
  }

  /**
   * Returns the sum of squares that is left, even where a known dispersion takes its place as R.
   */
  public double leftOver() {
    return reduced.remainder();
  }

  @Override
  public double added() {
    return added;
  }

  @Override
  public double[] residuals() {
    return residuals;
  }

  @Override
  public double[] response() {
    return response.get();
  }

  @Override
  public Optional<Observation> refit(double[] errors) {
    Expansion expansion = design.expansion();
    double[] simulated = errors.clone();
    design.model().addTo(simulated, coordinates);
    if (expansion.isLinear()) {
      return Optional.of(design.observe(simulated));
    }
    Whitening whitening = design.whitening();
    Vectors.addTo(whitening.undo(simulated), 1, expansion.mean().values(expansion.theta()));
    try {
      return Optional.of(design.refitted(simulated, whitening).observeResponse(simulated));
    } catch (ComputationException | InputException failed) {
      return Optional.empty();
    }
  }
}
