package org.splinecheck.io.study;

import java.math.BigDecimal;
import java.util.Optional;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.Study;
import org.splinecheck.io.yaml.YamlNode;

/**
 * Reads the single values of a study file. One that is wrong is noted there, and comes back empty.
 */
final class Scalars {
  private Scalars() {}

  static Optional<Double> number(String name, YamlNode node) {
    return node.as(
        text ->
            parse(text)
                .orElseThrow(
                    () -> new InputException(name + " must be a number, not '" + text + "'.")));
  }

  static Optional<Integer> count(String name, YamlNode node) {
    return node.as(text -> count(name, text));
  }

  static int count(String name, String text) {
    return parse(text)
        .filter(value -> value >= 1 && value <= Integer.MAX_VALUE && value == Math.rint(value))
        .orElseThrow(
            () ->
                new InputException(
                    name
                        + " must be a whole number from 1 to "
                        + Integer.MAX_VALUE
                        + ", not '"
                        + text
                        + "'."))
        .intValue();
  }

  /** Returns the text of an expression, parsed here so that a slip gets its own line. */
  static Optional<String> expression(YamlNode node) {
    return node.text().filter(text -> node.attempt(() -> Study.create().truth(text)).isPresent());
  }

  static Optional<Double> parse(String text) {
    try {
      return Optional.of(new BigDecimal(text.strip()).doubleValue()).filter(Double::isFinite);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
