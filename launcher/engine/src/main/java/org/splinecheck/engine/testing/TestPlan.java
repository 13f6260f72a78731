package org.splinecheck.engine.testing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.TestResult;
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
 * @param decisionsOnly whether all that matters is on which side of the level a p-value lies
 * @param share the share of the level that the first test has
 */
public record TestPlan(
    Specification specification,
    List<TestRequest> requests,
    Choice<ErrorCovariance> errors,
    Choice<NullMethod> method,
    boolean decisionsOnly,
    double share,
    Workers workers) {

  /** Returns the plan that some options ask for. */
  public static TestPlan of(Specification specification, boolean decisionsOnly, Workers workers) {
    if (specification.find(OptionKey.DRAWS).isPresent()
        && specification.find(OptionKey.PRECISION).isPresent()) {
      throw new InputException(
          "--draws and --precision both say how long to simulate. Keep one of them.");
    }
    Registry registry = specification.registry();
    return new TestPlan(
        specification,
        specification.tests(),
        specification.errors(),
        specification
            .find(OptionKey.NULL_METHOD)
            .orElseGet(() -> registry.choose(Kind.NULL_METHOD, registry.defaults().nullMethod())),
        decisionsOnly,
        1,
        workers);
  }

  /** A record's own would take a twentieth of a short run to link, for each record within. */
  @Override
  public int hashCode() {
    return Objects.hash(requests.size(), errors.name(), decisionsOnly, share);
  }

  private TestPlan with(List<TestRequest> others) {
    return new TestPlan(specification, others, errors, method, decisionsOnly, share, workers);
  }

  TestPlan without(TestRequest request) {
    return with(requests.stream().filter(other -> !other.equals(request)).toList());
  }

  /** Returns the plan of the one test that gave a result. */
  public TestPlan only(TestResult result) {
    return with(
        requests.stream()
            .filter(each -> each.choice().name().equals(result.name()))
            .filter(each -> each.choice().options().asMap().equals(result.options()))
            .toList());
  }

  /** Returns the plan in a direction that has a share of the level. */
  public TestPlan withShare(double other) {
    // Unless a precision is set, a p-value that is found in full does not depend on its share, so
    // one battery serves all.
    boolean matters = decisionsOnly || precision().isPresent();
    return new TestPlan(
        specification, requests, errors, method, decisionsOnly, matters ? other : 1, workers);
  }

  /** Returns the plan under another model of the errors. */
  TestPlan under(Choice<ErrorCovariance> other) {
    return new TestPlan(specification, requests, other, method, decisionsOnly, share, workers);
  }

  /** Returns the plan that only decides, under some model of the errors. */
  public TestPlan deciding(Choice<ErrorCovariance> other) {
    return new TestPlan(specification, requests, other, method, true, share, workers);
  }

  /** Returns the level at which the first test, or a later one, is to be decided. */
  OptionalDouble level(boolean isFirst) {
    double alpha = specification.alpha();
    return decisionsOnly
        ? OptionalDouble.of(isFirst && share < 1 ? -Math.expm1(share * Math.log1p(-alpha)) : alpha)
        : OptionalDouble.empty();
  }

  /** Returns the standard error that is asked of a p-value, which its adjustment will magnify. */
  OptionalDouble precision() {
    Optional<Double> asked = specification.find(OptionKey.PRECISION);
    return decisionsOnly || asked.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(share * asked.get());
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
