package org.splinecheck.engine;

import java.util.OptionalDouble;

/**
 * How given predictions match the outcomes. Perfect ones have intercept 0 and slope 1.
 *
 * @param intercept on the scale of the link, with the slope held at 1; empty if it is infinite
 * @param slope of the outcomes on the link of the predictions; empty if it is infinite
 * @param brier the mean squared error of a prediction, over all the trials
 * @param meanGap the mean absolute departure of the spline from the predictions
 */
public record CalibrationFit(
    OptionalDouble intercept, OptionalDouble slope, double brier, double meanGap) {}
