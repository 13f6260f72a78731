package org.splinecheck.engine.rows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;
import org.splinecheck.engine.formula.Model;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.specification.Subset;
import org.splinecheck.spi.Whitening;

/**
 * Chooses the rows that an analysis uses: those in the subset that are complete and weigh
 * something.
 */
public final class CaseSelection {
  private CaseSelection() {}

  /**
   * Selects the cases.
   *
   * @param all the {@link ColumnsInUse}
   * @param others the same rows of its {@linkplain ColumnsInUse#labels labels}
   */
  public static Cases select(Specification specification, Model model, Table all, Table others) {
    Subset subset = specification.find(OptionKey.SUBSET).orElse(null);
    if (subset == null) {
      return complete(specification, model, all, others, Omissions.NONE);
    }
    double[] truth = subset.evaluate(all);
    BitSet unknown = new BitSet();
    IntStream.range(0, truth.length).filter(row -> Double.isNaN(truth[row])).forEach(unknown::set);
    int[] kept = IntStream.range(0, truth.length).filter(row -> truth[row] == 1).toArray();
    if (kept.length == 0) {
      throw subset.keepsNothing(all);
    }
    return complete(
        specification,
        model,
        all.select(ColumnsInUse.analysed(specification, model.columns(all), all)).select(kept),
        others.select(kept),
        Omissions.NONE.and(all, unknown, "a missing value in the subset's condition"));
  }

  private static Cases complete(
      Specification specification, Model model, Table all, Table others, Omissions earlier) {
    BitSet missing = new BitSet();
    for (Column column : all.columns()) {
      for (int row = 0; row < all.rows(); row++) {
        if (column.isMissing(row)) {
          missing.set(row);
        }
      }
    }
    Omissions omissions = earlier.and(all, missing, "a missing value");
    Table data = without(all, missing);
    Table labels = without(others, missing);
    double[] given = Responses.weights(specification, data);
    Whitening weights = Whitening.none();
    if (given != null) {
      BitSet zero = new BitSet();
      IntStream.range(0, given.length).filter(row -> given[row] == 0).forEach(zero::set);
      omissions =
          omissions.and(
              data, zero, specification.outcomes().isPresent() ? "no trials" : "a weight of 0");
      data = without(data, zero);
      labels = without(labels, zero);
      weights =
          Whitening.ofWeights(
              zero.isEmpty() ? given : Arrays.stream(given).filter(weight -> weight > 0).toArray());
    }
    Cases cases = new Cases(specification, model, data, labels, null, weights, omissions);
    specification.family().ifPresent(choice -> Responses.check(cases, choice.family()));
    return cases;
  }

  private static Table without(Table table, BitSet rows) {
    return rows.isEmpty()
        ? table
        : table.select(IntStream.range(0, table.rows()).filter(row -> !rows.get(row)).toArray());
  }
}
