package org.splinecheck.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.splinecheck.api.Column;

/**
 * A faint line through the rows of each cluster, to be drawn behind the mean.
 *
 * @param group what the clusters are called
 * @param count how many of them have a line
 * @param lines for some of those, the positions of their points in order of x
 */
record Traces(String group, int count, List<int[]> lines) {
  /** More lines than this make a wash, and more points a heavy page. */
  private static final int MOST_LINES = 100;

  private static final int MOST_POINTS = 4000;

  /** Returns the traces of the finest clusters within which x varies, if there are any. */
  static Optional<Traces> of(Observations seen, Profile.Points points) {
    return seen.fit().clusters().stream()
        .map(clusters -> of(clusters, points))
        .filter(traces -> !traces.lines.isEmpty())
        .max(Comparator.comparingInt(Traces::count));
  }

  private static Traces of(Column clusters, Profile.Points points) {
    double[] ids = clusters.numbers();
    double[] x = points.x();
    TreeMap<Double, List<Integer>> members = new TreeMap<>();
    for (int i = 0; i < x.length; i++) {
      members.computeIfAbsent(ids[points.rows()[i]], id -> new ArrayList<>()).add(i);
    }
    List<List<Integer>> varied =
        members.values().stream()
            .filter(line -> line.stream().anyMatch(i -> x[i] != x[line.get(0)]))
            .toList();
    int shown = Math.min(MOST_LINES, varied.size());
    List<int[]> lines =
        IntStream.range(0, shown)
            .mapToObj(k -> varied.get((int) ((long) k * varied.size() / shown)))
            .map(line -> thinned(line, x, MOST_POINTS / shown))
            .toList();
    return new Traces(clusters.name(), varied.size(), lines);
  }

  private static int[] thinned(List<Integer> line, double[] x, int most) {
    List<Integer> sorted = line.stream().sorted(Comparator.comparingDouble(i -> x[i])).toList();
    int kept = Math.min(most, sorted.size());
    return IntStream.range(0, kept)
        .map(k -> sorted.get((int) ((long) k * (sorted.size() - 1) / (kept - 1))))
        .toArray();
  }

  /** Draws the lines, each through the mean of its points at each x. */
  void draw(Chart chart, double[] x, double[] y) {
    SvgPath path = new SvgPath();
    for (int[] line : lines) {
      for (int from = 0, to = 0; from < line.length; from = to) {
        double sum = 0;
        for (; to < line.length && Double.compare(x[line[to]], x[line[from]]) == 0; to++) {
          sum += y[line[to]];
        }
        double across = chart.x(x[line[from]]);
        double up = chart.y(sum / (to - from));
        if (from == 0) {
          path.move(across, up);
        } else {
          path.line(across, up);
        }
      }
    }
    chart.draw(path, "trace");
  }

  Legend.Key key() {
    String name = Markup.clip(group, 40);
    return Legend.line(
        "trace",
        lines.size() == count ? "each " + name : lines.size() + " of the clusters of " + name);
  }
}
