package org.splinecheck.engine.specification;

import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.InputException;

/** The options that need a family, and those that do not go with one. */
final class FamilyRules {
  private FamilyRules() {}

  static void validate(Specification specification) {
    ResponseFamily family = specification.family().orElse(null);
    if (specification.outcomes().isPresent()
        && (family == null || !family.family().isProportion())) {
      throw new InputException(
          "cbind(successes, failures) is a binomial response. Use it with --family binomial or quasibinomial.");
    }
    if (family == null || family.isOrdinary()) {
      return;
    }
    if (specification.hasRandomEffects()) {
      throw new InputException(
          "Random effects cannot be combined with the family "
              + family.name()
              + ". Add the clusters to the model as a factor, or test one summary of each cluster.");
    }
    String errors = specification.errors().name();
    if (!errors.equals(Specification.nameOf(ErrorModel.IID))) {
      throw new InputException(
          "The errors "
              + errors
              + " do not suit the family "
              + family.name()
              + ", whose rows are independent, with a variance that follows from the mean. Leave out"
              + " --errors; a quasi family allows for more scatter.");
    }
  }
}
