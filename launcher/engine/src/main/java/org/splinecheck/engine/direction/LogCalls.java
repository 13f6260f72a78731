package org.splinecheck.engine.direction;

import java.util.HashSet;
import java.util.Set;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.expression.Node;
import org.splinecheck.engine.expression.Parser;
import org.splinecheck.engine.expression.Source;

/** Finds the names whose logarithm the right of a formula takes. */
final class LogCalls {
  private static final Set<String> LOGS = Set.of("log", "log2", "log10", "log1p", "ln");

  private LogCalls() {}

  static Set<String> names(String formula) {
    Set<String> names = new HashSet<>();
    try {
      collect(Parser.formula(new Source(formula)).right(), false, names);
    } catch (InputException shownOnly) {
      // A curve written in Java is shown as a formula, but need not be one.
      return Set.of();
    }
    return names;
  }

  private static void collect(Node node, boolean inLog, Set<String> names) {
    if (node instanceof Node.Name name && inLog) {
      names.add(name.name());
    } else if (node instanceof Node.Group group) {
      collect(group.inner(), inLog, names);
    } else if (node instanceof Node.Signed signed) {
      collect(signed.operand(), inLog, names);
    } else if (node instanceof Node.Chain chain) {
      collect(chain.first(), inLog, names);
      chain.links().forEach(link -> collect(link.operand(), inLog, names));
    } else if (node instanceof Node.Call call) {
      boolean within = inLog || LOGS.contains(call.function());
      call.arguments().forEach(argument -> collect(argument.value(), within, names));
    }
  }
}
