package org.splinecheck.engine.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.splinecheck.api.InputException;
import org.splinecheck.api.NullSummary;
import org.splinecheck.api.PValue;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.direction.Lineup;
import org.splinecheck.engine.testing.ExactCopies;
import org.splinecheck.engine.testing.Examination;
import org.splinecheck.engine.testing.Examiner;
import org.splinecheck.engine.testing.TestPlan;

/**
 * The first test in every direction, and the others in the main one. With one direction it is the
 * plain test.
 *
 * @param examiner the response
 * @param plan all the tests
 * @param main the first direction that the data support
 * @param mainTests the tests there
 * @param evidence the first test in each direction, the strongest first
 * @param unexamined phrases for what was left out
 */
public record Scan(
    Examiner examiner,
    TestPlan plan,
    Evidence main,
    List<TestResult> mainTests,
    List<Evidence> evidence,
    List<String> unexamined) {

  /** With more directions than this, a reduction that is wanted again is made again. */
  private static final int DIRECTIONS_KEPT = 8;

  /** Tests in the directions of a lineup, leaving out those that the data cannot support. */
  public static Scan of(Examiner examiner, Lineup lineup, TestPlan plan) {
    Direction first = lineup.directions().get(0);
    Examination examination;
    List<TestResult> tests;
    try {
      examination = examiner.examine(first, plan.withShare(lineup.shares()[0]));
      tests = examination.test();
    } catch (InputException refusal) {
      if (lineup.directions().size() == 1 || plan.specification().namesAlternative()) {
        throw refusal;
      }
      try {
        return of(examiner, lineup.without(List.of(first.name())), plan);
      } catch (InputException everywhere) {
        throw refusal;
      }
    }
    Evidence[] found = new Evidence[lineup.directions().size()];
    found[0] = new Evidence(first, 1, tests.get(0), examination.kernel(), () -> examination);
    others(examiner, lineup, plan.only(tests.get(0)), found);
    List<Direction> directions = lineup.directions();
    Lineup supported =
        lineup.without(
            IntStream.range(0, found.length)
                .filter(i -> found[i] == null)
                .mapToObj(i -> directions.get(i).name())
                .toList());
    if (plan.decisionsOnly() && !supported.equals(lineup)) {
      // The shares have grown, and each p-value was only placed against its old one.
      return of(examiner, supported, plan);
    }
    double[] shares = supported.shares();
    List<Evidence> evidence = new ArrayList<>();
    for (Evidence each : found) {
      if (each != null) {
        evidence.add(each.withShare(shares[evidence.size()]));
      }
    }
    return new Scan(
        examiner,
        plan,
        evidence.get(0),
        tests,
        Evidence.ranked(evidence, plan.specification()),
        supported.unexamined());
  }

  /** Fills in the evidence in each direction after the first, unless it is refused. */
  private static void others(Examiner examiner, Lineup lineup, TestPlan plan, Evidence[] found) {
    List<Direction> directions = lineup.directions();
    double[] shares = lineup.shares();
    IntConsumer task =
        i -> {
          Direction direction = directions.get(i + 1);
          Supplier<Examination> again =
              () -> examine(examiner, direction, plan.withShare(shares[i + 1]));
          try {
            Examination examination = again.get();
            found[i + 1] =
                new Evidence(
                    direction,
                    1,
                    examination.test().get(0),
                    examination.kernel(),
                    found.length <= DIRECTIONS_KEPT ? () -> examination : again);
          } catch (InputException unsupported) {
            return;
          }
        };
    plan.workers().run("directions", found.length - 1, () -> task);
  }

  /** Copies that do no harm to the main direction are left out only where they would. */
  private static Examination examine(Examiner examiner, Direction direction, TestPlan plan) {
    try {
      return examiner.examine(direction, plan);
    } catch (ExactCopies copies) {
      return examiner.withoutCopies(direction, plan);
    }
  }

  /** Returns the direction with the strongest evidence. */
  public Evidence leader() {
    return evidence.get(0);
  }

  /** Returns whether the strongest evidence is in the main direction. */
  public boolean isLedByMain() {
    return leader().direction().name().equals(main.direction().name());
  }

  /** Returns the directions in which the model is rejected, the strongest first. */
  public List<Evidence> rejections() {
    double alpha = plan.specification().alpha();
    return evidence.stream().filter(each -> each.adjusted().rejectsAt(alpha)).toList();
  }

  /** Returns whether the model is rejected. */
  public boolean rejects() {
    return leader().adjusted().rejectsAt(plan.specification().alpha());
  }

  /**
   * Returns the tests. The first is that of the leading direction, with the p-value of the whole.
   */
  public List<TestResult> tests() {
    TestResult best = leader().test();
    PValue p = Collections.min(evidence, Evidence.STRONGEST_FIRST).adjusted();
    List<TestResult> tests = new ArrayList<>(mainTests);
    tests.set(
        0,
        new TestResult(
            best.name(),
            best.options(),
            best.statistic(),
            best.score(),
            new PValue(
                p.log(),
                p.relativeError(),
                evidence.stream().anyMatch(each -> each.test().p().isUpperBound()),
                p.method(),
                p.draws()),
            best.steps(),
            best.leader(),
            best.df(),
            best.description()));
    return List.copyOf(tests);
  }

  /** Computes the null distribution of each test, that of the first in the leading direction. */
  public List<NullSummary> nullDistributions() {
    List<NullSummary> laws = new ArrayList<>(main.examination().get().describe());
    if (!isLedByMain()) {
      laws.set(0, leader().examination().get().describe().get(0));
    }
    return List.copyOf(laws);
  }
}
