package org.splinecheck.engine.expression;

/**
 * One step of a compiled expression, which reads only earlier steps.
 *
 * @param operation what it does
 * @param a the step that gives its first argument; for an input, the position of its name
 * @param b the step that gives its second argument, or the first again
 * @param literal the value of a literal, or the share of a quantile
 */
record Step(Operation operation, int a, int b, double literal) {}
