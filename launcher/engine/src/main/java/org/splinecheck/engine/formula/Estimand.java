package org.splinecheck.engine.formula;

/**
 * Something that is reported of a fit, as a function of the mean's parameters, at the fit.
 *
 * @param name what it is called
 * @param value its value
 * @param gradient its derivative in each parameter
 * @param isPositive whether its interval belongs on the log scale
 */
public record Estimand(String name, double value, double[] gradient, boolean isPositive) {}
