package org.splinecheck.engine.specification;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.Defaults;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.engine.wiring.Kind;
import org.splinecheck.engine.wiring.Registry;
import org.splinecheck.spi.Statistic;

/**
 * A test to run.
 *
 * @param isOptional whether it is passed over, rather than refused, where it does not apply
 */
public record TestRequest(Choice<Statistic> choice, boolean isOptional) {
  static List<TestRequest> parse(List<String> texts, Registry registry) {
    List<TestRequest> requests = new ArrayList<>();
    for (String text :
        texts.stream().flatMap(each -> Choice.split(each).stream()).distinct().toList()) {
      if (text.equals(Choice.ALL)) {
        // The defaults lead, so that the verdict is the usual one.
        Stream.concat(
                registry.defaults().tests().stream(),
                registry.all(Statistic.class).keySet().stream())
            .distinct()
            .filter(name -> registry.has(Kind.TEST, name))
            .forEach(name -> requests.add(new TestRequest(registry.choose(Kind.TEST, name), true)));
      } else {
        requests.add(new TestRequest(registry.choose(Kind.TEST, text), false));
      }
    }
    if (requests.isEmpty()) {
      throw new InputException("No test is named. Give one, such as gml, or all.");
    }
    Set<List<Object>> seen = new HashSet<>();
    requests.removeIf(
        request -> !seen.add(List.of(request.choice.name(), request.choice.options().asMap())));
    return requests;
  }

  static List<TestRequest> defaults(Registry registry) {
    Defaults defaults = registry.defaults();
    return Stream.concat(
            registry.present(Kind.TEST, defaults.tests()).stream()
                .map(choice -> new TestRequest(choice, false)),
            defaults.optionalTests().stream()
                .filter(name -> registry.has(Kind.TEST, name))
                .map(name -> new TestRequest(registry.choose(Kind.TEST, name), true)))
        .toList();
  }
}
