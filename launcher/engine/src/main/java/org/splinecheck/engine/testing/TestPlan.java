package org.splinecheck.engine.testing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.splinecheck.engine.parallel.Workers;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.specification.TestRequest;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.engine.wiring.Kind;
import org.splinecheck.engine.wiring.Registry;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.NotApplicableException;
import org.splinecheck.spi.NullMethod;
import org.splinecheck.spi.Statistic;
import org.splinecheck.spi.TestStatistic;

/**
 * The tests of an analysis, and how their p-values are found.
 *
 * @param errors the model of the errors
 * @param level the level to decide, when only rejection matters
 */
public record TestPlan(
    Specification specification,
    List<TestRequest> requests,
    Choice<ErrorCovariance> errors,
    Choice<NullMethod> method,
    OptionalDouble level,
    Workers workers) {

  /** Returns the plan that some options ask for. */
  public static TestPlan of(Specification specification, boolean decisionsOnly, Workers workers) {
    Registry registry = specification.registry();
    return new TestPlan(
        specification,
        specification.tests(),
        specification.errors(),
        specification
            .find(OptionKey.NULL_METHOD)
            .orElseGet(() -> registry.choose(Kind.NULL_METHOD, registry.defaults().nullMethod())),
        decisionsOnly ? OptionalDouble.of(specification.alpha()) : OptionalDouble.empty(),
        workers);
  }

  TestPlan without(TestRequest request) {
    return new TestPlan(
        specification,
        requests.stream().filter(other -> !other.equals(request)).toList(),
        errors,
        method,
        level,
        workers);
  }

  /** Returns whether the p-values do without normal theory. */
  public boolean resamples() {
    return method.plugin().resamples(errors.plugin().resembles());
  }

  boolean usesFittedValues() {
    return requests.stream().anyMatch(request -> request.choice().plugin().usesFittedValues());
  }

  /** Prepares a test, unless it is optional and does not apply. */
  Optional<TestStatistic> prepare(TestRequest request, Design design) {
    Choice<Statistic> test = request.choice();
    try {
      TestStatistic statistic = test.plugin().prepare(design, test.options());
      if (!method.plugin().serves(statistic)) {
        String suitable =
            specification.registry().all(NullMethod.class).entrySet().stream()
                .filter(entry -> entry.getValue().serves(statistic))
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(", "));
        throw new NotApplicableException(
            "The null method "
                + method.name()
                + " does not suit the test "
                + test.name()
                + " here. Choose another"
                + " --test, or use one of: "
                + suitable
                + ".");
      }
      return Optional.of(statistic);
    } catch (NotApplicableException e) {
      if (request.isOptional()) {
        return Optional.empty();
      }
      throw e;
    }
  }
}
