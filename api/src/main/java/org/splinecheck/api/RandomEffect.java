package org.splinecheck.api;

import java.util.Map;

/**
 * A coefficient that varies from cluster to cluster.
 *
 * @param name the group and the column, such as {@code Subject:(Intercept)} or {@code Subject:Days}
 * @param group what the clusters are called, such as {@code Subject}
 * @param clusters the number of clusters
 * @param sd the coefficient's standard deviation, which may be 0
 * @param correlations its correlation with each earlier effect of the same term, by that effect's
 *     name; there is none where either standard deviation is 0
 */
public record RandomEffect(
    String name, String group, int clusters, double sd, Map<String, Double> correlations) {}
