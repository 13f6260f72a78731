package org.splinecheck.engine;

import java.util.Map;
import java.util.Optional;

/**
 * The distribution of the response, as it was fitted.
 *
 * @param name the family, such as {@code binomial}
 * @param link its link
 * @param deviance the null model's deviance
 * @param dispersion 1 if it is known, and else Pearson's χ² over its degrees of freedom
 * @param isDispersionKnown whether the family fixes it
 * @param isProportion whether the response is a share of successes
 * @param parameters the family's own, such as the negative binomial's {@code theta}
 * @param success the value that counts as a success, if the response is text
 */
public record FamilyFit(
    String name,
    String link,
    double deviance,
    double dispersion,
    boolean isDispersionKnown,
    boolean isProportion,
    Map<String, Double> parameters,
    Optional<String> success) {}
