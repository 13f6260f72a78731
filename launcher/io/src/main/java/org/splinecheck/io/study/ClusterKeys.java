package org.splinecheck.io.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.splinecheck.engine.Study;
import org.splinecheck.io.yaml.YamlNode;

/** Reads {@code clusters}: for each column, how its clusters are laid out and how they differ. */
final class ClusterKeys {
  private Study study;

  private ClusterKeys(Study study) {
    this.study = study;
  }

  static Study apply(YamlNode clusters, Study study) {
    ClusterKeys reader = new ClusterKeys(study);
    clusters.entries().forEach(reader::read);
    return reader.study;
  }

  private void read(String name, YamlNode node) {
    if (!node.isMapping()) {
      node.mistake(name + " must be a mapping, as in {count: 20, sd: 1}.");
      return;
    }
    node.allow(List.of("count", "size", "sd", "slopes", "correlation"));
    Optional<YamlNode> count = node.get("count");
    Optional<YamlNode> size = node.get("size");
    if (count.isPresent() && size.isPresent()) {
      node.mistake(
          "count repeats the whole design in each cluster, and size makes a cluster of each row."
              + " Keep one.");
    }
    set(count, text -> study.clusters(name, text));
    set(size, text -> study.clusterEachRow(name, text));
    set(node.require("sd"), text -> study.randomIntercept(name, text));
    Map<String, YamlNode> slopes = node.get("slopes").map(YamlNode::entries).orElse(Map.of());
    Optional<YamlNode> correlation = node.get("correlation");
    if (slopes.isEmpty()) {
      correlation.ifPresent(
          key ->
              key.mistake("correlation is that of a slope with the intercept. Give slopes too."));
    }
    String rho = correlation.flatMap(Scalars::expression).orElse("0");
    slopes.forEach((x, sd) -> set(Optional.of(sd), text -> study.randomSlope(name, x, text, rho)));
  }

  private void set(Optional<YamlNode> node, Function<String, Study> step) {
    study = node.flatMap(value -> value.as(step)).orElse(study);
  }
}
