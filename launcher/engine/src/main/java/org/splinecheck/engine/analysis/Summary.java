package org.splinecheck.engine.analysis;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.splinecheck.api.NullSummary;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.CalibrationFit;
import org.splinecheck.engine.Coefficient;
import org.splinecheck.engine.CrossCheck;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.ErrorFit;
import org.splinecheck.engine.FamilyFit;
import org.splinecheck.engine.KernelFit;
import org.splinecheck.engine.Level;
import org.splinecheck.engine.ModelFit;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.RowDiagnostics;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.Tolerance;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.diagnostics.Diagnostics;
import org.splinecheck.engine.diagnostics.EachRow;
import org.splinecheck.engine.fit.Allowance;
import org.splinecheck.engine.fit.Departure;
import org.splinecheck.engine.fit.FamilySummary;
import org.splinecheck.engine.fit.LeastSquares;
import org.splinecheck.engine.fit.LevelTable;
import org.splinecheck.engine.fit.NextStep;
import org.splinecheck.engine.fit.SplineFit;
import org.splinecheck.engine.fit.ToleranceCheck;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.scan.Evidence;
import org.splinecheck.engine.scan.Scan;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.testing.Designs;
import org.splinecheck.engine.testing.Examination;
import org.splinecheck.engine.testing.NullErrors;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.ErrorEstimate;

/** The result of an analysis. It holds figures, and asks for the reduction only to go further. */
record Summary(
    int n,
    int rowsDropped,
    ModelFit model,
    Optional<FamilyFit> family,
    Optional<CalibrationFit> calibration,
    KernelFit kernel,
    ErrorFit errors,
    List<TestResult> tests,
    List<DirectionResult> directions,
    List<String> unexamined,
    List<CrossCheck> checks,
    SplineFit fit,
    List<Level> levels,
    double alpha,
    Optional<Tolerance> tolerance,
    Optional<String> nextStep,
    List<Warning> warnings,
    Supplier<Scan> scan)
    implements Result {

  /** Summarises a scan, given how to get it again. */
  static Result of(Scan scan, Supplier<Scan> later, Designs designs) {
    Specification specification = scan.plan().specification();
    double alpha = specification.alpha();
    Examination main = scan.main().examination().get();
    Cases cases = main.cases();
    Optional<NullErrors> nullErrors = scan.examiner().nullErrors();
    ErrorEstimate own = nullErrors.map(NullErrors::estimate).orElse(main.errors());
    Observed reported = nullErrors.map(found -> found.observed(main)).orElse(main.observed());
    ModelFit model = LeastSquares.summarize(cases, reported, own.neighbours());
    Departure departure = Departure.of(scan.leader(), alpha);
    Diagnostics diagnostics = Diagnostics.of(scan, departure, designs);

    List<Warning> warnings = new ArrayList<>();
    cases.omissions().warning().ifPresent(warnings::add);
    aliasing(model).ifPresent(warnings::add);
    warnings.addAll(cases.model().warnings(reported.design().expansion().theta()));
    // The size of a basis is in the result, and is worth a warning only to whoever chose the
    // kernel.
    boolean choseKernel = specification.find(OptionKey.KERNEL).isPresent();
    main.observed().design().basis().basis().warnings().stream()
        .filter(warning -> choseKernel || !warning.code().equals("basis-reduced"))
        .forEach(warnings::add);
    Stream.concat(own.warnings().stream(), main.errors().warnings().stream())
        .distinct()
        .forEach(warnings::add);
    warnings.addAll(diagnostics.warnings());

    Optional<Tolerance> tolerance =
        Allowance.of(main).map(limit -> ToleranceCheck.judge(limit, scan, departure));
    return new Summary(
        cases.rows(),
        cases.omissions().count(),
        model,
        FamilySummary.family(main.nullFit()),
        FamilySummary.calibration(departure),
        scan.main().kernel(),
        errors(scan.plan().errors(), main.errors().description(), own),
        scan.tests(),
        scan.evidence().stream().map(Evidence::result).toList(),
        Stream.concat(Diagnostics.untried(scan).stream(), scan.unexamined().stream()).toList(),
        diagnostics.checks(),
        SplineFit.of(
            scan, departure, Suppliers.memoize(() -> Departure.of(later.get().leader(), alpha))),
        LevelTable.of(cases, reported),
        alpha,
        tolerance,
        scan.rejects()
            ? Optional.of(nextStep(scan, departure, tolerance, diagnostics))
            : Optional.empty(),
        List.copyOf(warnings),
        later);
  }

  private static String nextStep(
      Scan scan, Departure departure, Optional<Tolerance> tolerance, Diagnostics diagnostics) {
    return tolerance.filter(found -> found.verdict() == Tolerance.Verdict.WITHIN).isPresent()
        ? "Keep the model: the misfit is real, but harmless by your tolerance."
        : diagnostics.remedy().orElseGet(() -> NextStep.of(scan, departure));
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

  private static ErrorFit errors(
      Choice<ErrorCovariance> choice, String description, ErrorEstimate estimate) {
    Function<String, OptionalDouble> figure =
        name -> Stream.ofNullable(estimate.parameters().get(name)).mapToDouble(x -> x).findAny();
    return new ErrorFit(
        choice.plugin().resembles(),
        figure.apply("rho"),
        figure.apply("sd_ratio"),
        choice.name(),
        description,
        estimate.parameters(),
        estimate.random());
  }

  @Override
  public List<NullSummary> nullDistributions() {
    return scan.get().nullDistributions();
  }

  @Override
  public RowDiagnostics rowDiagnostics() {
    return EachRow.of(this, fit.source().get());
  }
}
