package org.splinecheck.engine.design;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.nullfit.Expansion;
import org.splinecheck.engine.nullfit.Linearization;
import org.splinecheck.engine.nullfit.ModelSpace;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.parallel.Workers;
import org.splinecheck.engine.reduction.BasisRows;
import org.splinecheck.engine.reduction.CovarianceBasis;
import org.splinecheck.engine.reduction.Reduction;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.Alternative;
import org.splinecheck.spi.Axes;
import org.splinecheck.spi.Basis;
import org.splinecheck.spi.Covariance;
import org.splinecheck.spi.Covariates;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.FittedFamily;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.SmoothingSearch;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Whitening;

/** A null model and an alternative on some rows, whitened and reduced. */
public final class ReducedDesign implements Design {
  private final Cases cases;
  private final Direction direction;
  private final Decomposition parts;
  private final ErrorModel errors;
  private final double @Nullable [] fitted;
  private final Supplier<Axes> axes = Suppliers.memoize(() -> RowAxes.of(this));

  private ReducedDesign(
      Cases cases,
      Direction direction,
      Decomposition parts,
      ErrorModel errors,
      double @Nullable [] fitted) {
    this.cases = cases;
    this.direction = direction;
    this.parts = parts;
    this.errors = errors;
    this.fitted = fitted;
  }

  /** Reduces a model against the alternative that a direction's kernel builds for it. */
  public static ReducedDesign of(NullFit fit, Direction direction, Workers workers) {
    ModelSpace space = fit.space();
    int rows = fit.cases().rows();
    if (rows < space.span().rank() + (space.isDispersionKnown() ? 1 : 2)) {
      throw new InputException(
          "There are "
              + rows
              + " rows for a model of "
              + space.expansion().theta().length
              + " terms, too few to test it. Give more rows at distinct values, or use a smaller model.");
    }
    Choice<Kernel> kernel = direction.kernel();
    Alternative alternative =
        kernel.plugin().prepare(new KernelCovariates(direction, space), kernel.options());
    Basis basis =
        alternative instanceof Covariance covariance
            ? CovarianceBasis.of(covariance, direction.values())
            : (Basis) alternative;
    return new ReducedDesign(
        fit.cases(),
        direction,
        new Decomposition(
            space, new BasisRows(basis, direction.values()), direction.names(), workers),
        ErrorModel.IID,
        null);
  }

  /** Returns the same alternative against the model as fitted to a response under a whitening. */
  public ReducedDesign refitted(double[] response, Whitening other) {
    return against(ModelSpace.of(expansion().refitted(response, other), other));
  }

  /** Returns the same alternative against other columns. */
  public ReducedDesign against(ModelSpace space) {
    return new ReducedDesign(cases, direction, parts.against(space), errors, fitted);
  }

  /** Returns this design as the tests see it: with its errors, and perhaps one response's fit. */
  public ReducedDesign assuming(ErrorModel resembled, double @Nullable [] fittedValues) {
    return new ReducedDesign(cases, direction, parts, resembled, fittedValues);
  }

  /** Returns the direction. */
  public Direction direction() {
    return direction;
  }

  /** Returns the null model's expansion. */
  public Expansion expansion() {
    return parts.space.expansion();
  }

  @Override
  public Whitening whitening() {
    return parts.space.whitening();
  }

  /** Returns the alternative's basis. */
  public BasisRows basis() {
    return parts.basis;
  }

  /** Returns the span of X. */
  public Span model() {
    return parts.space.span();
  }

  /** Returns the reduction beside [X U]. */
  public Reduction reduction() {
    return parts.reduction;
  }

  /** Returns the reduction beside U alone, which gives the spline's own smoother. */
  public Reduction reductionWithoutModel() {
    return parts.withoutModel.get();
  }

  /** Returns the search for the GML estimate. */
  public SmoothingSearch gml() {
    return parts.gml.get();
  }

  /** Reduces the user's response. */
  public Observed observeResponse(double[] response) {
    double[] working = expansion().workingResponse(response);
    return new Observed(
        this, whitening().apply(working.clone()), () -> working, reduction()::reduce);
  }

  @Override
  public Observation observe(double[] response) {
    return new Observed(
        this,
        response.clone(),
        () -> whitening().undo(response.clone()),
        reduction()::reduceOneOfMany);
  }

  @Override
  public Spectrum spectrum() {
    return parts.spectrum;
  }

  @Override
  public int rows() {
    return cases.rows();
  }

  @Override
  public int modelRank() {
    return model().rank();
  }

  @Override
  public ErrorModel errors() {
    return errors;
  }

  @Override
  public double weight(int row) {
    return whitening().weight(row);
  }

  @Override
  public int[] order() {
    return direction.coordinates().get(0).order();
  }

  @Override
  public int[] replicates() {
    return cases.replicates().ids();
  }

  @Override
  public double[] leverages() {
    return model().leverages(rows());
  }

  @Override
  public Optional<double[]> unprojectedEigenvalues() {
    return basis().basis().isLowRank()
        ? Optional.of(reduction().unprojectedEigenvalues())
        : Optional.empty();
  }

  @Override
  public Covariates smooth() {
    return new KernelCovariates(direction, parts.space);
  }

  @Override
  public Table covariates() {
    return cases.data().select(cases.covariates());
  }

  @Override
  public double[] fitted() {
    if (fitted == null) {
      throw new IllegalStateException(
          "A test that calls Design.fitted() must return true from usesFittedValues()");
    }
    return fitted.clone();
  }

  /** Returns the fit of the family whose working weights whiten the rows, if there is one. */
  public Optional<Linearization> linearization() {
    return Optional.ofNullable(parts.space.family());
  }

  @Override
  public Optional<FittedFamily> family() {
    return parts.family.get();
  }

  @Override
  public double normalDownTo() {
    return family()
        .filter(fit -> !fit.family().isNormal())
        .map(fit -> NormalTheory.downTo(spectrum(), axes(), fit))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  @Override
  public Axes axes() {
    return axes.get();
  }
}
