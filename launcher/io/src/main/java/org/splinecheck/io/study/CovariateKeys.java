package org.splinecheck.io.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Study;
import org.splinecheck.io.yaml.YamlNode;

/** Reads one covariate of a design: a spacing, or its values. */
final class CovariateKeys {
  private CovariateKeys() {}

  static Study apply(String name, YamlNode node, Study study, Optional<Integer> sharedN) {
    Optional<YamlNode> values = node.isList() ? Optional.of(node) : node.get("values");
    if (values.isEmpty()) {
      return spaced(name, node, study, sharedN).orElse(study);
    }
    if (node.isMapping()) {
      node.allow(List.of("values", "replicates"));
    }
    return node.attempt(() -> study.design(Table.of(List.of(column(name, values.get())))))
        .orElse(study);
  }

  /** Returns a factor if no value is a number. Text among numbers is a slip. */
  private static Column column(String name, YamlNode values) {
    List<String> texts = values.items().stream().flatMap(item -> item.text().stream()).toList();
    if (texts.stream().allMatch(text -> Scalars.parse(text).isEmpty())) {
      return Column.ofText(name, texts.toArray(new String[0]));
    }
    return Column.ofNumbers(
        name,
        values.items().stream()
            .mapToDouble(item -> Scalars.number("A value of " + name, item).orElse(0.0))
            .toArray());
  }

  private static Optional<Study> spaced(
      String name, YamlNode node, Study study, Optional<Integer> sharedN) {
    String spacing = node.get("spacing").flatMap(YamlNode::text).orElse("even");
    List<String> keys =
        new ArrayList<>(List.of("spacing", "n", "from", "to", "replicates", "values"));
    if (spacing.equals("beta")) {
      keys.addAll(List.of("a", "b", "shape1", "shape2"));
    }
    node.allow(keys);
    double from = node.get("from").flatMap(end -> Scalars.number("from", end)).orElse(0.0);
    double to = node.get("to").flatMap(end -> Scalars.number("to", end)).orElse(1.0);
    Optional<Integer> points =
        node.get("n").isEmpty() && sharedN.isPresent()
            ? sharedN
            : node.require("n").flatMap(count -> Scalars.count("n", count));
    int n = points.orElse(2);
    return switch (spacing) {
      case "even" -> node.attempt(() -> study.even(name, n, from, to));
      case "uniform" -> node.attempt(() -> study.uniform(name, n, from, to));
      case "beta" ->
          node.attempt(
              () ->
                  study.beta(
                      name, n, from, to, shape(node, "a", "shape1"), shape(node, "b", "shape2")));
      default -> {
        node.get("spacing")
            .orElse(node)
            .mistake(
                "There is no spacing '"
                    + spacing
                    + "'. Use even, uniform or beta, or list values.");
        yield Optional.empty();
      }
    };
  }

  private static double shape(YamlNode node, String key, String alias) {
    if (node.get(key).isPresent() && node.get(alias).isPresent()) {
      throw new InputException(key + " and " + alias + " are the same shape. Keep one.");
    }
    return node.get(alias)
        .or(() -> node.require(key))
        .flatMap(value -> Scalars.number("A beta shape", value))
        .orElse(1.0);
  }
}
