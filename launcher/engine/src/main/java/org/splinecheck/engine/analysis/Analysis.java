package org.splinecheck.engine.analysis;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.splinecheck.api.Table;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Matrices;
import org.splinecheck.engine.Progress;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.direction.Directions;
import org.splinecheck.engine.direction.Lineup;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.parallel.Workers;
import org.splinecheck.engine.rows.CaseSelection;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.rows.ColumnsInUse;
import org.splinecheck.engine.rows.MatrixProblem;
import org.splinecheck.engine.scan.Scan;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.specification.Subset;
import org.splinecheck.engine.testing.Designs;
import org.splinecheck.engine.testing.ExactCopies;
import org.splinecheck.engine.testing.Examiner;
import org.splinecheck.engine.testing.TestPlan;

/** Runs one set of options on any number of tables, sharing the work of a design between them. */
public final class Analysis {
  private final Specification specification;
  private final TestPlan plan;
  private final Directions directions;
  private final Designs designs = new Designs();

  /**
   * Prepares an analysis.
   *
   * @param decisionsOnly whether p-values need only fall on the right side of the level
   */
  public Analysis(Specification specification, Progress progress, boolean decisionsOnly) {
    specification.validate();
    this.specification = specification;
    plan =
        TestPlan.of(specification, decisionsOnly, new Workers(specification.threads(), progress));
    directions = new Directions(specification);
  }

  /** Returns the threads. */
  public Workers workers() {
    return plan.workers();
  }

  /** Analyses a table. */
  public Result run(Table table) {
    Scan scan = scan(cases(table));
    return Summary.of(scan, () -> scan, designs);
  }

  /** Analyses raw matrices. */
  public Result run(Matrices matrices) {
    MatrixProblem problem = new MatrixProblem(matrices, specification);
    // The matrices are the one alternative, and hold all the rows, which a cross-check would
    // change.
    Cases cases =
        CaseSelection.select(
            specification.with("scan", List.of("false")),
            problem,
            problem.rows(),
            Table.of(List.of()));
    String row = problem.covariates().get(0);
    Direction direction =
        new Direction(
            row, DirectionResult.Kind.COVARIATE, List.of(cases.coordinate(row)), problem.kernel());
    // Other matrices of the same size would pass for the same design, so none is shared.
    Designs own = new Designs();
    Scan scan = Scan.of(own.fit(cases, plan.errors()), Lineup.of(direction), plan);
    return Summary.of(scan, () -> scan, own);
  }

  /** Analyses each group of a table's rows. */
  public List<GroupResult> run(Table table, List<String> by) {
    ColumnsInUse use = ColumnsInUse.of(specification, table, by);
    Table data = table.select(use.columns());
    Table labels = Table.of(use.labels(table));
    // The subset is applied within each group, as it is on a cluster.
    Subset subset = specification.find(OptionKey.SUBSET).orElse(null);
    List<GroupResult> groups =
        Groups.run(
            table.select(use.by()),
            rows -> subset == null || !subset.excludes(data.select(rows)),
            workers(),
            rows -> {
              // Thousands of reductions would not fit in memory; one that is wanted again is made
              // again.
              Supplier<Scan> again =
                  () ->
                      scan(
                          CaseSelection.select(
                              specification, use.model(), data.select(rows), labels.select(rows)));
              return Summary.of(again.get(), Suppliers.memoize(again::get), designs);
            });
    if (subset != null && groups.isEmpty()) {
      throw subset.keepsNothing(data);
    }
    return groups;
  }

  /** Runs the tests alone, without the fit and the warnings. */
  public List<TestResult> tests(Table table) {
    return scan(cases(table)).tests();
  }

  /** Fits the null model alone. */
  public NullFit nullFit(Table table) {
    return designs.fit(cases(table), plan.errors()).fit();
  }

  /** Returns the design of the main direction. */
  public ReducedDesign design(Table table) {
    return scan(cases(table)).main().examination().get().observed().design();
  }

  private Cases cases(Table table) {
    ColumnsInUse use = ColumnsInUse.of(specification, table, List.of());
    return CaseSelection.select(
        specification, use.model(), table.select(use.columns()), Table.of(use.labels(table)));
  }

  private Scan scan(Cases cases) {
    // A fault in the covariates is a plainer thing to hear of than a fit that fails for it.
    Supplier<Examiner> examiner = Suppliers.memoize(() -> designs.fit(cases, plan.errors()));
    Lineup lineup = directions.lineup(cases, () -> examiner.get().fit());
    try {
      return Scan.of(examiner.get(), lineup, plan);
    } catch (ExactCopies copies) {
      return scan(cases.withoutCopies());
    }
  }
}
