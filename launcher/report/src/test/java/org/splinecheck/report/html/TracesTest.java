package org.splinecheck.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.Table;

/** The lines through clusters. */
class TracesTest {
  /** Subjects have five visits, in an order that is not that of x, each in duplicate. */
  private static Page page(int subjects, String cluster) {
    Random random = new Random(1);
    int n = 10 * subjects;
    Table table =
        Table.of("x", Values.of(n, i -> i * 3 % 5), "id", Values.of(n, i -> Math.floorDiv(i, 10)))
            .with("y", Values.of(n, i -> Math.floorDiv(i, 10) % 7 + random.nextGaussian()));
    return Page.of(Page.QUICK.tests("lmp").model("y ~ x").cluster(cluster).run(table));
  }

  @Test
  void joinsTheMeansOfEachSubjectInOrder() {
    Page page = page(6, "id");
    assertThat(page.text()).contains("each id", "id:(Intercept)");
    assertThat(page.paths("trace")).hasSize(2);
    String[] lines = page.paths("trace").get(0).substring(1).split("M", -1);
    assertThat(lines).hasSize(6);
    assertThat(lines[0].split("L", -1))
        .extracting(point -> Double.parseDouble(point.substring(0, point.indexOf(' '))))
        .hasSize(5)
        .isSorted();
  }

  @Test
  void drawsSomeOfMany() {
    assertThat(page(150, "id").text()).contains("100 of the clusters of id");
  }

  @Test
  void drawsNoneWhereAClusterHasOneX() {
    assertThat(page(6, "x").paths("trace")).isEmpty();
  }
}
