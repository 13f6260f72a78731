package org.splinecheck.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.splinecheck.api.Warning;

/** What an {@link ErrorCovariance} made of a response. Immutable. */
public final class ErrorEstimate {
  private final Whitening whitening;
  private final String description;
  private final Map<String, Double> parameters;
  private final OptionalDouble evidence;
  private final List<Warning> warnings;

  private ErrorEstimate(
      Whitening whitening,
      String description,
      Map<String, Double> parameters,
      OptionalDouble evidence,
      List<Warning> warnings) {
    this.whitening = whitening;
    this.description = description;
    this.parameters = parameters;
    this.evidence = evidence;
    this.warnings = warnings;
  }

  /**
   * Returns an estimate.
   *
   * @param whitening that under which the tests are made, the known weights included
   * @param description a few words for the reader, such as "autocorrelated, rho 0.61"
   */
  public static ErrorEstimate of(Whitening whitening, String description) {
    return new ErrorEstimate(whitening, description, Map.of(), OptionalDouble.empty(), List.of());
  }

  /** Returns it with a figure to report, under a name in snake case such as {@code sd_ratio}. */
  public ErrorEstimate withParameter(String name, double value) {
    Map<String, Double> more = new LinkedHashMap<>(parameters);
    more.put(name, value);
    return new ErrorEstimate(
        whitening, description, Collections.unmodifiableMap(more), evidence, warnings);
  }

  /**
   * Returns it with twice its log restricted likelihood ratio against the known weights alone, the
   * spline being in both models.
   */
  public ErrorEstimate withEvidence(double ratio) {
    return new ErrorEstimate(
        whitening, description, parameters, OptionalDouble.of(ratio), warnings);
  }

  /** Returns it with something that the reader should know. */
  public ErrorEstimate withWarning(Warning warning) {
    return new ErrorEstimate(
        whitening,
        description,
        parameters,
        evidence,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList());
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
    return parameters;
  }

  /** Returns the likelihood ratio against the known weights alone, if it was found. */
  public OptionalDouble evidence() {
    return evidence;
  }

  /** Returns the warnings. */
  public List<Warning> warnings() {
    return warnings;
  }
}
