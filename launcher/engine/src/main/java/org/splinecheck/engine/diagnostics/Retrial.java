package org.splinecheck.engine.diagnostics;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.api.PValue;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.scan.Evidence;
import org.splinecheck.engine.scan.Scan;
import org.splinecheck.engine.testing.Designs;
import org.splinecheck.engine.testing.ExactCopies;
import org.splinecheck.engine.testing.Examination;
import org.splinecheck.engine.testing.Examiner;
import org.splinecheck.engine.testing.TestPlan;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.ErrorCovariance;

/**
 * Tries a scan's rejection again on changed data, or under another model of the errors. Only the
 * leading directions that rejected are tried, each at its own share of the level.
 */
record Retrial(Scan scan, Designs designs) {
  private static final int DIRECTIONS_TRIED = 3;

  /** A retrial holds a second fit beside the first, which doubles the memory that the rows need. */
  static final int MOST_ROWS = 2_000_000;

  /** Returns the p-value under a model of the errors, unless no direction can be tested so. */
  Optional<PValue> under(Choice<ErrorCovariance> errors) {
    return least(scan::examiner, errors, direction -> direction);
  }

  /** Returns the p-value on other cases, unless no direction can be tested there. */
  Optional<PValue> on(Supplier<Cases> cases, Choice<ErrorCovariance> errors) {
    Supplier<Examiner> examiner = Suppliers.memoize(() -> designs.fit(cases.get(), errors));
    return least(examiner, errors, direction -> direction.on(examiner.get().fit().cases().data()));
  }

  private Optional<PValue> least(
      Supplier<Examiner> examiner, Choice<ErrorCovariance> errors, UnaryOperator<Direction> moved) {
    if (scan.examiner().fit().cases().rows() > MOST_ROWS) {
      return Optional.empty();
    }
    TestPlan plan = scan.plan().only(scan.leader().test()).deciding(errors);
    PValue least = null;
    for (Evidence evidence : scan.rejections().stream().limit(DIRECTIONS_TRIED).toList()) {
      try {
        Examination again =
            examiner
                .get()
                .examine(moved.apply(evidence.direction()), plan.withShare(evidence.share()));
        PValue p = evidence.adjust(again.test().get(0).p());
        least = least == null || p.log() < least.log() ? p : least;
      } catch (InputException | ComputationException | ExactCopies cannot) {
        continue;
      }
      if (least.rejectsAt(plan.specification().alpha())) {
        break;
      }
    }
    return Optional.ofNullable(least);
  }
}
