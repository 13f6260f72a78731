package org.splinecheck.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.splinecheck.api.RandomEffect;
import org.splinecheck.api.Warning;

/** What an {@link ErrorCovariance} made of a response. Immutable. */
public final class ErrorEstimate {
  /** The share of a standard error at which the {@linkplain #withNeighbours neighbours} lie. */
  public static final double NUDGE = 1e-3;

  private final Whitening whitening;
  private final String description;
  private final Extras extras;

  /** What an estimate may have besides. It is changed only before an estimate holds it. */
  private static final class Extras {
    final Map<String, Double> parameters = new LinkedHashMap<>();
    final List<Warning> warnings = new ArrayList<>();
    final List<RandomEffect> random = new ArrayList<>();
    OptionalDouble evidence = OptionalDouble.empty();
    Supplier<List<Whitening>> neighbours = List::of;
    Optional<RandomTerm> meansOf = Optional.empty();
  }

  private ErrorEstimate(Whitening whitening, String description, Extras extras) {
    this.whitening = whitening;
    this.description = description;
    this.extras = extras;
  }

  private ErrorEstimate with(Consumer<Extras> change) {
    Extras more = new Extras();
    more.parameters.putAll(extras.parameters);
    more.warnings.addAll(extras.warnings);
    more.random.addAll(extras.random);
    more.evidence = extras.evidence;
    more.neighbours = extras.neighbours;
    more.meansOf = extras.meansOf;
    change.accept(more);
    return new ErrorEstimate(whitening, description, more);
  }

  /**
   * Returns an estimate.
   *
   * @param whitening that under which the tests are made, the known weights included
   * @param description a few words for the reader, such as "autocorrelated, rho 0.61"
   */
  public static ErrorEstimate of(Whitening whitening, String description) {
    return new ErrorEstimate(whitening, description, new Extras());
  }

  /** Returns it with a figure to report, under a name in snake case such as {@code sd_ratio}. */
  public ErrorEstimate withParameter(String name, double value) {
    return with(more -> more.parameters.put(name, value));
  }

  /**
   * Returns it with twice its log restricted likelihood ratio against the known weights alone, the
   * spline being in both models.
   */
  public ErrorEstimate withEvidence(double ratio) {
    return with(more -> more.evidence = OptionalDouble.of(ratio));
  }

  /** Returns it with something that the reader should know. */
  public ErrorEstimate withWarning(Warning warning) {
    return with(more -> more.warnings.add(warning));
  }

  /** Returns it with random effects to report. */
  public ErrorEstimate withRandom(List<RandomEffect> effects) {
    return with(more -> more.random.addAll(effects));
  }

  /**
   * Returns it with the tests to be made on the means of a term's clusters, where they need no
   * estimate and are exact. The means must be independent and alike, and each cluster's rows must
   * be {@linkplain ErrorProblem#replicates replicates}. The whitening still serves the fit.
   */
  public ErrorEstimate withTestsOnMeansOf(RandomTerm term) {
    return with(more -> more.meansOf = Optional.of(term));
  }

  /**
   * Returns it with a measure of its uncertainty: for each of the independent axes along which it
   * could be wrong, the whitening {@link #NUDGE} standard errors away. From these an interval gets
   * Satterthwaite's degrees of freedom. They are made only when asked for.
   */
  public ErrorEstimate withNeighbours(Supplier<List<Whitening>> whitenings) {
    return with(more -> more.neighbours = whitenings);
  }

  /** Returns the whitening under which the tests are made. */
  public Whitening whitening() {
    return whitening;
  }

  /** Returns the words for the reader. */
  public String description() {
    return description;
  }

  /** Returns the figures to report, by name. */
  public Map<String, Double> parameters() {
    return Collections.unmodifiableMap(extras.parameters);
  }

  /** Returns the likelihood ratio against the known weights alone, if it was found. */
  public OptionalDouble evidence() {
    return extras.evidence;
  }

  /** Returns the warnings. */
  public List<Warning> warnings() {
    return Collections.unmodifiableList(extras.warnings);
  }

  /** Returns the random effects. */
  public List<RandomEffect> random() {
    return Collections.unmodifiableList(extras.random);
  }

  /** Returns the term on whose clusters' means the tests are made, if there is one. */
  public Optional<RandomTerm> testsOnMeansOf() {
    return extras.meansOf;
  }

  /** Makes the neighbours; there are none if the estimate is taken as exact. */
  public List<Whitening> neighbours() {
    return extras.neighbours.get();
  }
}
