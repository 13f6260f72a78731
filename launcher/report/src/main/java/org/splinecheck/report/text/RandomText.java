package org.splinecheck.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.splinecheck.api.RandomEffect;
import org.splinecheck.report.words.Numbers;

/** The table of random effects. */
final class RandomText {
  private RandomText() {}

  /** Writes it, if there are any. As in R, a row has its correlations with those above it. */
  static void write(List<RandomEffect> effects, Writer out) throws IOException {
    if (effects.isEmpty()) {
      return;
    }
    boolean correlated = effects.stream().anyMatch(effect -> !effect.correlations().isEmpty());
    int width = correlated ? 3 : 2;
    TextTable table =
        new TextTable(
            "lrr".substring(0, width),
            List.of("random effect", "sd", "correlation").subList(0, width));
    for (RandomEffect effect : effects) {
      table.add(
          List.of(effect.name(), Numbers.of(effect.sd()), Numbers.correlations(effect))
              .subList(0, width));
    }
    out.write("\n");
    table.writeTo(out);
  }
}
