package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;

class GroupsTest {
  private static final int SIZE = 20;
  private static final int GROUPS = 9;

  private final Random random = new Random(8);
  private final double[] lot =
      IntStream.range(0, SIZE * GROUPS).mapToDouble(i -> GROUPS - i % GROUPS).toArray();
  private final double[] x =
      IntStream.range(0, lot.length).map(i -> i / GROUPS).asDoubleStream().toArray();
  private final double[] y =
      IntStream.range(0, lot.length)
          .mapToDouble(i -> lot[i] == 4 ? 7 : 0.003 * lot[i] * x[i] * x[i] + random.nextGaussian())
          .toArray();
  private final Table table = Table.of("lot", lot).with("x", x).with("y", y);

  @Test
  void aGroupGetsTheSameNumbersAloneAsInABatchThatSharesItsDraws() {
    List<GroupResult> groups =
        SplineCheck.create().tests("omnibus,rlrt,gcv:max-df=0.4").runBy(table, "lot");
    assertThat(groups).extracting(group -> group.group().get("lot")).startsWith("9", "8", "7");
    assertThat(groups.get(5).failure().orElseThrow()).contains("constant");
    for (int g : new int[] {0, 4, 6, 8}) {
      Table rows = table.select(IntStream.range(0, SIZE).map(i -> i * GROUPS + g).toArray());
      Result alone =
          SplineCheck.create().tests("omnibus,rlrt,gcv:max-df=0.4").model("y ~ x").run(rows);
      assertThat(groups.get(g).result().orElseThrow().tests()).isEqualTo(alone.tests());
      assertThat(groups.get(g).result().orElseThrow().fit().departures())
          .isEqualTo(alone.fit().departures());
    }
  }

  @Test
  void aFormulaMayRemoveTheGroupingColumn() {
    assertThat(
            SplineCheck.create()
                .tests("lmp")
                .model("y ~ . - lot")
                .runBy(table, "lot")
                .get(0)
                .result())
        .isPresent();
  }

  @Test
  void aDotLeavesOutTheGroupingColumn() {
    Result first =
        SplineCheck.create()
            .tests("lmp")
            .model("y ~ .")
            .runBy(table, "lot")
            .get(0)
            .result()
            .orElseThrow();
    assertThat(first.model().coefficients())
        .extracting(Coefficient::name)
        .containsExactly("(Intercept)", "x");
  }

  @Test
  void aSubsetMayCompareGroupsThatWereKeptAsTextWithANumber() {
    String[] names = Arrays.stream(lot).mapToObj(each -> "0" + (int) each).toArray(String[]::new);
    Table named = Table.of(List.of(Column.ofText("lot", names))).with("x", x).with("y", y);
    assertThat(SplineCheck.create().tests("lmp").subset("lot > 7").runBy(named, "lot"))
        .extracting(group -> group.group().get("lot"))
        .containsExactly("09", "08");
  }

  @Test
  void adjustsOverTheGroupsThatWereTested() {
    List<GroupResult> tested =
        SplineCheck.create().tests("lmp").runBy(table, "lot").stream()
            .filter(group -> group.result().isPresent())
            .toList();
    double[] p =
        tested.stream()
            .mapToDouble(group -> group.result().orElseThrow().tests().get(0).p().value())
            .toArray();
    for (int g = 0; g < p.length; g++) {
      double own = p[g];
      double expected =
          Arrays.stream(p)
              .filter(q -> q >= own)
              .map(q -> q * p.length / Arrays.stream(p).filter(r -> r <= q).count())
              .min()
              .orElseThrow();
      assertThat(tested.get(g).adjusted().get(0).value())
          .isCloseTo(expected, withinPercentage(1e-9));
    }
  }
}
