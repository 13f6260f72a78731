package org.splinecheck.engine.formula;

import java.util.BitSet;
import java.util.List;

/**
 * The right of a linear formula, multiplied out.
 *
 * @param intercept whether there is one
 * @param variables every variable that was named, in order of appearance
 * @param terms each a set of positions among the variables; main effects first, as in R
 * @param offsets what is added to the mean with no coefficient
 * @param random the random effects
 */
record Terms(
    boolean intercept,
    List<Variable> variables,
    List<BitSet> terms,
    List<Quantity> offsets,
    List<RandomClause> random) {
  /** The most columns that a linear model may have. */
  static final int MAX_COLUMNS = 2000;

  /** Returns the variables that some term still holds. */
  BitSet used() {
    BitSet used = new BitSet();
    for (BitSet term : terms) {
      used.or(term);
    }
    return used;
  }

  /**
   * Returns whether the term without one variable is empty or lies within an earlier term. By R's
   * rule a factor is then coded by contrasts, and otherwise by all its levels.
   */
  boolean hasMargin(int term, int variable) {
    BitSet margin = (BitSet) terms.get(term).clone();
    margin.clear(variable);
    boolean found = margin.isEmpty();
    for (int earlier = 0; earlier < term && !found; earlier++) {
      BitSet outside = (BitSet) margin.clone();
      outside.andNot(terms.get(earlier));
      found = outside.isEmpty();
    }
    return found;
  }
}
