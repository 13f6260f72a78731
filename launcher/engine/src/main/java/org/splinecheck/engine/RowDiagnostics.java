package org.splinecheck.engine;

import java.util.List;

/**
 * What diagnostic plots need to know of each row of {@link Fit#data}.
 *
 * @param weights the inverse of each row's variance, up to a scale: known weights, and any that the
 *     error model estimated or the family implies
 * @param standardized the whitened residuals over their standard deviations, which allow for
 *     leverage. If the model is rejected they are the spline's, so that a misfit does not pass for
 *     a fault of the errors. In a family that is not normal they are the model's deviance
 *     residuals, over the root of the dispersion
 * @param outliers up to three rows, the worst first, whose studentized residuals pass Bonferroni's
 *     limit at the 5% level. They include any row that a warning or a cross-check names
 */
public record RowDiagnostics(double[] weights, double[] standardized, List<Integer> outliers) {}
