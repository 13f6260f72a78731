package org.splinecheck.engine.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.splinecheck.api.NullSummary;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.Coefficient;
import org.splinecheck.engine.ErrorFit;
import org.splinecheck.engine.KernelFit;
import org.splinecheck.engine.ModelFit;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.Tolerance;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.diagnostics.Diagnostics;
import org.splinecheck.engine.fit.LeastSquares;
import org.splinecheck.engine.fit.PartialSpline;
import org.splinecheck.engine.fit.Smoother;
import org.splinecheck.engine.fit.SplineFit;
import org.splinecheck.engine.fit.ToleranceCheck;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.testing.Examination;
import org.splinecheck.engine.testing.TestPlan;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.ErrorEstimate;

/** The result of an analysis. It holds figures, and asks for the reduction only to go further. */
record Summary(
    int n,
    int rowsDropped,
    ModelFit model,
    KernelFit kernel,
    ErrorFit errors,
    List<TestResult> tests,
    SplineFit fit,
    double alpha,
    Optional<Tolerance> tolerance,
    List<Warning> warnings)
    implements Result {

  static Result of(TestPlan plan, Examination examination, Supplier<Examination> later) {
    Cases cases = examination.cases();
    Observed observed = examination.observed();
    ReducedDesign design = observed.design();
    Specification specification = plan.specification();
    List<TestResult> tests = examination.test();
    ModelFit model = LeastSquares.summarize(cases.formula(), cases.model(), observed);
    Smoother smoother = new Smoother(observed);
    double[] response = cases.response();
    double[] departure = smoother.departure();

    List<Warning> warnings = new ArrayList<>();
    cases.omissions().warning().ifPresent(warnings::add);
    aliasing(model).ifPresent(warnings::add);
    warnings.addAll(design.basis().basis().warnings());
    warnings.addAll(examination.errors().warnings());
    warnings.addAll(new Diagnostics(smoother, cases, departure).warnings(plan));

    design.whitening().undo(departure);
    int worst = largest(departure);
    double range = Vectors.range(response).width();
    Optional<Tolerance> tolerance =
        specification
            .find(OptionKey.TOLERANCE)
            .map(limit -> limit.isPercent() ? limit.value() * range / 100 : limit.value())
            .map(
                limit ->
                    ToleranceCheck.judge(
                        limit, smoother, cases.model(), cases.data(), departure, worst));
    Map<String, Double> at = new LinkedHashMap<>();
    if (departure[worst] != 0) {
      examination.direction().coordinates().forEach(x -> at.put(x.name(), x.values()[worst]));
    }
    SplineFit fit =
        new SplineFit(
            smoother.edf(),
            Math.sqrt(smoother.variance()),
            Math.abs(departure[worst]),
            100 * Math.abs(departure[worst]) / range,
            Collections.unmodifiableMap(at),
            PartialSpline.coefficients(smoother, cases.model()),
            later);
    return new Summary(
        design.rows(),
        cases.omissions().count(),
        model,
        kernel(examination),
        errors(plan.errors(), examination.errors()),
        tests,
        fit,
        specification.alpha(),
        tolerance,
        List.copyOf(warnings));
  }

  private static int largest(double[] values) {
    int largest = 0;
    for (int row = 1; row < values.length; row++) {
      largest = Math.abs(values[row]) > Math.abs(values[largest]) ? row : largest;
    }
    return largest;
  }

  private static Optional<Warning> aliasing(ModelFit model) {
    List<String> aliased =
        model.coefficients().stream()
            .filter(each -> each.estimate().isEmpty())
            .map(Coefficient::name)
            .toList();
    return aliased.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "aliased-terms",
                "Left out, since earlier terms already determine them: "
                    + String.join(", ", aliased)
                    + "."));
  }

  private static KernelFit kernel(Examination examination) {
    ReducedDesign design = examination.observed().design();
    Map<String, Object> options =
        new LinkedHashMap<>(examination.direction().kernel().options().asMap());
    options.putAll(design.basis().basis().options().asMap());
    return new KernelFit(
        examination.direction().kernel().name(),
        Collections.unmodifiableMap(options),
        design.spectrum().rank(),
        examination.direction().names());
  }

  private static ErrorFit errors(Choice<ErrorCovariance> choice, ErrorEstimate estimate) {
    Function<String, OptionalDouble> figure =
        name -> Stream.ofNullable(estimate.parameters().get(name)).mapToDouble(x -> x).findAny();
    return new ErrorFit(
        choice.plugin().resembles(),
        figure.apply("rho"),
        figure.apply("sd_ratio"),
        choice.name(),
        estimate.description(),
        estimate.parameters());
  }

  @Override
  public List<NullSummary> nullDistributions() {
    return fit.examination().get().describe();
  }
}
