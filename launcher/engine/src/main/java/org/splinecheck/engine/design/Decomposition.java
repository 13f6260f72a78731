package org.splinecheck.engine.design;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.nullfit.ModelSpace;
import org.splinecheck.engine.parallel.Workers;
import org.splinecheck.engine.reduction.BasisRows;
import org.splinecheck.engine.reduction.Reduction;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.spi.FittedFamily;
import org.splinecheck.spi.SmoothingSearch;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Whitening;

/** The linear algebra of a design: an alternative's basis, reduced beside a model's columns. */
final class Decomposition {
  final ModelSpace space;
  final BasisRows basis;
  final Reduction reduction;
  final Spectrum spectrum;
  final Supplier<SmoothingSearch> gml;
  final Supplier<Reduction> withoutModel;
  final Supplier<Optional<FittedFamily>> family;
  private final List<String> names;
  private final Workers workers;

  /** Reduces a basis in the covariates of these names. */
  Decomposition(ModelSpace space, BasisRows basis, List<String> names, Workers workers) {
    this.space = space;
    this.basis = basis;
    this.names = names;
    this.workers = workers;
    reduction = reduceBeside(space.span());
    spectrum = checkedSpectrum();
    family = Suppliers.memoize(space::distribution);
    gml = Suppliers.memoize(() -> SmoothingSearch.gml(spectrum));
    withoutModel = Suppliers.memoize(() -> reduceBeside(Span.EMPTY));
  }

  Decomposition against(ModelSpace other) {
    return new Decomposition(other, basis, names, workers);
  }

  private Reduction reduceBeside(Span columns) {
    Whitening whitening = space.whitening();
    Span fixed =
        columns.extend(
            basis.basis().unpenalizedSize(),
            j -> whitening.apply(basis.unpenalized(j)),
            Span.SPANNED);
    return Reduction.of(basis, whitening, fixed, workers);
  }

  private Spectrum checkedSpectrum() {
    double[] mu = reduction.eigenvalues();
    int contrasts = basis.rows() - reduction.fixed().rank();
    if (mu.length == 0) {
      throw new InputException(
          "There are too few distinct values of "
              + String.join(", ", names)
              + ": the model can already take any shape that the spline can. Give data at more"
              + " distinct values, or use a smaller model.");
    }
    if (!space.isDispersionKnown()
        && mu.length == contrasts
        && mu[mu.length - 1] > (1 - 1e-9) * mu[0]) {
      throw new InputException(
          "On these "
              + basis.rows()
              + " rows a departure cannot be told from noise. Give more rows at"
              + " distinct values, or use a smaller model.");
    }
    Spectrum found = new Spectrum(mu, contrasts, reduction.fixed().rank() - space.span().rank());
    return space.isDispersionKnown() ? found.withKnownDispersion() : found;
  }
}
