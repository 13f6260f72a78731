package org.splinecheck.engine;

import java.util.List;

/**
 * The columns that an analysis needs, by the table's own names. A caller that fetches or moves data
 * needs no others.
 *
 * @param by the grouping columns
 * @param columns those that the model and the other options read
 * @param responses those of them that are on the left of the model
 */
public record RequiredColumns(List<String> by, List<String> columns, List<String> responses) {}
