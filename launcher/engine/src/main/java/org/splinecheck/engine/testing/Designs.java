package org.splinecheck.engine.testing;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Supplier;
import org.splinecheck.engine.nullfit.ModelSpace;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.nullfit.NullFitter;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.ErrorCovariance;

/** The linear designs that an analysis has met, so that responses on one share its reductions. */
public final class Designs {
  /** Beyond this many rows a design is not kept for other responses. */
  static final int MOST_ROWS_KEPT = 20_000;

  private static final int DESIGNS_KEPT = 32;

  /** A model's columns, and their reductions by the name of the direction. */
  record Shared(ModelSpace space, Memo<String, PreparedDesign> directions) {}

  private final Memo<DesignKey, Shared> kept = new Memo<>(DESIGNS_KEPT);

  /** The hash codes of recent designs, each in a slot that it names. */
  private final AtomicIntegerArray met = new AtomicIntegerArray(4093);

  /** Fits the null model to some cases, ready to be examined in any direction. */
  public Examiner fit(Cases cases, Choice<ErrorCovariance> errors) {
    NullFitter fitter = new NullFitter(cases);
    // However many directions there are, those that are kept hold a bounded number of rows.
    int directions = Math.max(2, Math.min(128, 2 * MOST_ROWS_KEPT / cases.rows()));
    Supplier<Shared> maker = () -> new Shared(fitter.space(), new Memo<>(directions));
    Shared shared =
        fitter.isShared() && cases.rows() <= MOST_ROWS_KEPT
            ? shared(new DesignKey(cases), maker)
            : maker.get();
    return new Examiner(new NullFit(cases, shared.space()), errors, shared.directions(), this);
  }

  /**
   * Keeps a design from the second time that it is met. Where all designs differ, each would else
   * live just long enough for the collector to copy it, and the heap would grow to gigabytes.
   */
  private Shared shared(DesignKey key, Supplier<Shared> maker) {
    int hash = key.hashCode();
    boolean isKnown = met.getAndSet(Math.floorMod(hash, met.length()), hash) == hash;
    return isKnown ? kept.get(key, maker) : kept.find(key).orElseGet(maker);
  }
}
