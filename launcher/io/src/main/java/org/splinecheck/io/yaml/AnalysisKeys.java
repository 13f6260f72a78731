package org.splinecheck.io.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.job.OptionForms;

/** Reads the keys that are options of the engine, such as {@code model} and {@code kernel}. */
public final class AnalysisKeys {
  private AnalysisKeys() {}

  /** Returns the keys. */
  public static List<String> names() {
    return SplineCheck.optionNames();
  }

  /**
   * Returns {@code defaults} with the options in a mapping set. Other keys are passed over, and
   * mistakes are noted in the file. {@link SplineCheck#options} then gives the options as text.
   */
  public static SplineCheck apply(YamlNode mapping, SplineCheck defaults) {
    Map<String, YamlNode> given = new LinkedHashMap<>(mapping.entries());
    given.keySet().retainAll(names());
    boolean model = isSet(given, "model");
    boolean curve = isSet(given, "curve");
    if (model && curve) {
      mapping
          .get("curve")
          .orElseThrow()
          .mistake("model and curve are both given. Keep model if it is linear, or else curve.");
    }
    boolean predictions = isSet(given, "predictions");
    if (predictions && (model || curve)) {
      mapping
          .get("predictions")
          .orElseThrow()
          .mistake("predictions takes the place of model and curve. Keep one of them.");
    }
    // Inherited starting values and bounds belong to the inherited curve.
    boolean replaced = model || predictions || (curve && defaults.options().containsKey("curve"));
    SplineCheck check = replaced ? defaults.option("start").option("bounds") : defaults;
    for (Map.Entry<String, YamlNode> entry : given.entrySet()) {
      check = set(check, entry.getKey(), entry.getValue()).orElse(check);
    }
    return check;
  }

  private static boolean isSet(Map<String, YamlNode> given, String key) {
    YamlNode node = given.get(key);
    return node != null && !node.isNull();
  }

  private static Optional<SplineCheck> set(SplineCheck check, String key, YamlNode node) {
    if (node.isNull()) {
      return Optional.of(check.option(key));
    }
    List<YamlNode> items = OptionForms.isList(key) ? node.items() : List.of(node);
    if (items.isEmpty()) {
      node.mistake(key + " is an empty list. Fill it, or write null for the default.");
    }
    // Each item is tried alone first, so that a mistake gets the item's own line.
    String[] texts =
        items.stream()
            .flatMap(
                item ->
                    text(key, item)
                        .filter(text -> item.attempt(() -> check.option(key, text)).isPresent())
                        .stream())
            .toArray(String[]::new);
    return texts.length == 0 ? Optional.empty() : node.attempt(() -> check.option(key, texts));
  }

  private static Optional<String> text(String key, YamlNode node) {
    if (node.isMapping() && OptionForms.isPairs(key)) {
      return Optional.of(pairs(node.entries()));
    }
    if (node.isMapping() && OptionForms.isPlugin(key)) {
      Map<String, YamlNode> options = node.entries();
      options.remove("name");
      String pairs = pairs(options);
      return node.require("name")
          .flatMap(YamlNode::text)
          .map(name -> pairs.isEmpty() ? name : name + ":" + pairs);
    }
    return node.text();
  }

  private static String pairs(Map<String, YamlNode> entries) {
    return String.join(
        ",",
        entries.entrySet().stream()
            .flatMap(e -> value(e.getValue()).map(text -> e.getKey() + "=" + text).stream())
            .toList());
  }

  /** A range may be a list of its two ends, either of which may be null. */
  private static Optional<String> value(YamlNode node) {
    return node.isMapping() || node.isNull() || node.items().size() != 2
        ? node.text()
        : Optional.of(
            node.items().stream()
                .map(end -> end.isNull() ? "" : end.text().orElse(""))
                .collect(Collectors.joining(":")));
  }
}
