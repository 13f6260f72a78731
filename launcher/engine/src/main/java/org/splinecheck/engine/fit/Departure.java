package org.splinecheck.engine.fit;

import java.util.Arrays;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.nullfit.Linearization;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.scan.Evidence;
import org.splinecheck.engine.testing.Examination;
import org.splinecheck.spi.SmoothingSearch;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Whitening;

/** The spline's departure from the model in one direction. */
public final class Departure {
  /** The share of N that the spline may spend where it could otherwise interpolate. */
  private static final double MOST_SPENT = 0.5;

  /** A dispersion above this shows that a family's variances are too small. */
  private static final double EXCESS = 1.1;

  /** A rejected model's spline may always bend this much. */
  private static final double LEAST_SPENT = 3;

  private final Examination examination;
  private final Smoother smoother;
  private final double[] whitened;

  private Departure(Examination examination, double gamma) {
    this.examination = examination;
    smoother = new Smoother(examination.observed(), gamma);
    whitened = smoother.departure();
  }

  /** Smooths the response in a direction, which is rejected or not at a level. */
  public static Departure of(Evidence evidence, double alpha) {
    Examination examination = evidence.examination().get();
    if (!evidence.adjusted().rejectsAt(alpha)) {
      return new Departure(examination, gml(examination));
    }
    // GML often puts γ at 0 for the wiggles that another test finds, and would show no departure.
    double gamma = examination.gamma(evidence.test()).orElse(0);
    gamma = gamma > 0 ? gamma : gml(examination);
    Observed observed = examination.observed();
    if (gamma == 0 && observed.design().spectrum().addedDf() == 0) {
      gamma = find(SmoothingSearch.gcv(observed.design().spectrum(), MOST_SPENT), observed);
    }
    return new Departure(examination, restrained(gamma, observed));
  }

  /**
   * Under a family, a model that is off has the wrong variances, and a spline that trusts them
   * chases single rows. Where the scatter shows that, it spends no more than the settled one.
   */
  private static double restrained(double gamma, Observed observed) {
    ReducedDesign design = observed.design();
    Linearization family = design.linearization().orElse(null);
    if (family == null || !design.spectrum().isDispersionKnown()) {
      return gamma;
    }
    SettledSpline first = SettledSpline.of(observed, family);
    if (!(first.dispersion() > EXCESS)) {
      return gamma;
    }
    double most = Math.max(LEAST_SPENT, first.settled(design).spent());
    double[] mu = design.spectrum().eigenvalues();
    double held = gamma;
    while (Arrays.stream(Smoother.spent(mu, held)).sum() > most) {
      held /= 1.1;
    }
    return held;
  }

  /** Returns GML's estimate. Without replicates nothing else keeps σ and the band from zero. */
  private static double gml(Examination examination) {
    Observed observed = examination.observed();
    Spectrum spectrum = observed.design().spectrum();
    double gamma = find(observed.design().gml(), observed);
    double spent = Arrays.stream(Smoother.spent(spectrum.eigenvalues(), gamma)).sum();
    return spent > MOST_SPENT * spectrum.contrasts() && lacksPureError(examination.cases())
        ? find(SmoothingSearch.gml(spectrum, MOST_SPENT), observed)
        : gamma;
  }

  private static boolean lacksPureError(Cases cases) {
    return cases.replicates().count() == cases.rows() || cases.hasOnlyCopies();
  }

  private static double find(SmoothingSearch search, Observed observed) {
    return search.find(observed.squares(), observed.remainder()).gamma();
  }

  /** Returns the departure at GML's estimate, which takes less of the errors for a curve. */
  public Departure atGml() {
    double gamma = gml(examination);
    return gamma == smoother.gamma() ? this : new Departure(examination, gamma);
  }

  /** Returns whether the spline spends all that it may, and would have come closer to the data. */
  public boolean isHeldBack() {
    return Arrays.stream(smoother.spent()).sum()
            > (MOST_SPENT - 1e-6) * design().spectrum().contrasts()
        && lacksPureError(cases());
  }

  /** Returns the reduced response. */
  public Examination examination() {
    return examination;
  }

  /** Returns the rows. */
  public Cases cases() {
    return examination.cases();
  }

  /** Returns the design. */
  public ReducedDesign design() {
    return examination.observed().design();
  }

  /** Returns the smoother. */
  public Smoother smoother() {
    return smoother;
  }

  /** Returns the spline fit less the null fit, whitened. It must not be changed. */
  public double[] whitened() {
    return whitened;
  }

  /** Returns the spline fit less the null fit, in the response's units. It must not be changed. */
  public double[] values() {
    Whitening whitening = design().whitening();
    return whitening.equals(Whitening.none())
        ? whitened
        : onResponseScale(whitening.undo(whitened.clone()));
  }

  /** Returns the response less the null fit, in the response's units, in a new array. */
  double[] nullResiduals() {
    return onResponseScale(examination.observed().rawResiduals());
  }

  private double[] onResponseScale(double[] changes) {
    return design().linearization().map(family -> family.toResponse(changes)).orElse(changes);
  }

  /** Returns what the spline leaves of the response, whitened, in a new array. */
  public double[] residuals() {
    double[] residuals = examination.observed().residuals().clone();
    Vectors.addTo(residuals, -1, whitened);
    return residuals;
  }

  /** Returns the first row at which some values are largest in size. */
  public static int largest(double[] values) {
    int largest = 0;
    for (int row = 1; row < values.length; row++) {
      largest = Math.abs(values[row]) > Math.abs(values[largest]) ? row : largest;
    }
    return largest;
  }
}
