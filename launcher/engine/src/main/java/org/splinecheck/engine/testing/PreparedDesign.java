package org.splinecheck.engine.testing;

import com.google.common.base.Suppliers;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.nullfit.ModelSpace;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.spi.Whitening;

/**
 * A reduced design with what later responses on it can reuse: its tests, and its whitened forms.
 */
final class PreparedDesign {
  private final ReducedDesign design;
  private final Map<TestPlan, Supplier<Battery>> batteries = new ConcurrentHashMap<>();
  private final Memo<Whitening, PreparedDesign> whitened = new Memo<>(300);

  PreparedDesign(ReducedDesign design) {
    this.design = design;
  }

  ReducedDesign design() {
    return design;
  }

  /** Returns a plan's tests, which are shared unless one depends on this response's fit. */
  Battery battery(TestPlan plan, NullFit fit) {
    ErrorModel errors = plan.errors().plugin().resembles();
    return plan.usesFittedValues()
        ? new Battery(plan, design.assuming(errors, fit.fitted()))
        : batteries
            .computeIfAbsent(
                plan,
                key -> Suppliers.memoize(() -> new Battery(plan, design.assuming(errors, null))))
            .get();
  }

  /** Returns the same columns under another whitening, which other responses may ask for too. */
  PreparedDesign under(Whitening other) {
    Supplier<PreparedDesign> maker =
        () -> new PreparedDesign(design.against(ModelSpace.of(design.expansion(), other)));
    return other.equals(design.whitening())
        ? this
        : design.rows() <= Designs.MOST_ROWS_KEPT ? whitened.get(other, maker) : maker.get();
  }

  /** Returns the design at the fit of a response under another whitening. */
  PreparedDesign refitted(double[] response, Whitening other) {
    if (other.equals(design.whitening())) {
      return this;
    }
    Optional<PreparedDesign> kept =
        design.expansion().isLinear() ? whitened.find(other) : Optional.empty();
    return kept.orElseGet(() -> new PreparedDesign(design.refitted(response, other)));
  }
}
