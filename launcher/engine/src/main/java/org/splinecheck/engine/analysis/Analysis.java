package org.splinecheck.engine.analysis;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.splinecheck.api.Table;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Matrices;
import org.splinecheck.engine.Progress;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.direction.Directions;
import org.splinecheck.engine.parallel.Workers;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.rows.ColumnsInUse;
import org.splinecheck.engine.rows.MatrixProblem;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.testing.Designs;
import org.splinecheck.engine.testing.ExactCopies;
import org.splinecheck.engine.testing.Examination;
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
    Examination examination = examine(table);
    return Summary.of(plan, examination, () -> examination);
  }

  /** Analyses raw matrices. */
  public Result run(Matrices matrices) {
    MatrixProblem problem = new MatrixProblem(matrices, specification);
    Cases cases = Cases.of(specification, problem, problem.rows());
    String row = problem.covariates().get(0);
    Direction direction = new Direction(row, List.of(cases.coordinate(row)), problem.kernel());
    // Other matrices of the same size would pass for the same design, so none is shared.
    Examination examination = new Designs().fit(cases).examine(direction, plan);
    return Summary.of(plan, examination, () -> examination);
  }

  /** Analyses each group of a table's rows. */
  public List<GroupResult> run(Table table, List<String> by) {
    ColumnsInUse use = ColumnsInUse.of(specification, table, by);
    return Groups.run(
        table.select(use.by()),
        table.select(use.columns()),
        workers(),
        rows -> {
          // Thousands of reductions would not fit in memory; one that is wanted again is made
          // again.
          Supplier<Examination> again = () -> examine(Cases.of(specification, use.model(), rows));
          return Summary.of(plan, again.get(), Suppliers.memoize(again::get));
        });
  }

  /** Runs the tests alone, without the fit and the warnings. */
  public List<TestResult> tests(Table table) {
    return examine(table).test();
  }

  /** Returns the design on which a table would be tested. */
  public ReducedDesign design(Table table) {
    return examine(table).observed().design();
  }

  private Examination examine(Table table) {
    ColumnsInUse use = ColumnsInUse.of(specification, table, List.of());
    return examine(Cases.of(specification, use.model(), table.select(use.columns())));
  }

  private Examination examine(Cases cases) {
    Direction direction = directions.main(cases);
    try {
      return designs.fit(cases).examine(direction, plan);
    } catch (ExactCopies copies) {
      return examine(cases.withoutCopies());
    }
  }
}
