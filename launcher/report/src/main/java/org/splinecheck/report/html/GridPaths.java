package org.splinecheck.report.html;

/** Paths over a grid of classes, whose rows run from the top. */
final class GridPaths {
  private GridPaths() {}

  /** Returns the cells of one class, with neighbours in a row joined. */
  static SvgPath fill(int[][] classes, int wanted, double width, double height) {
    SvgPath path = new SvgPath();
    for (int j = 0; j < classes.length; j++) {
      int[] line = classes[j];
      for (Stretch run : Stretch.where(line.length, i -> line[i] == wanted)) {
        double left = Math.rint(run.first() * width);
        double top = Math.rint(j * height);
        path.box(
            left,
            top,
            Math.rint((run.last() + 1) * width) - left,
            Math.rint((j + 1) * height) - top);
      }
    }
    return path;
  }

  /** Returns the border of the cells of one class. */
  static SvgPath outline(int[][] classes, int wanted, double width, double height) {
    SvgPath path = new SvgPath();
    int columns = classes[0].length;
    for (int j = 0; j <= classes.length; j++) {
      int row = j;
      for (Stretch run :
          Stretch.where(
              columns, i -> is(classes, row - 1, i, wanted) != is(classes, row, i, wanted))) {
        path.move(run.first() * width, j * height).across(run.length() * width);
      }
    }
    for (int i = 0; i <= columns; i++) {
      int column = i;
      for (Stretch run :
          Stretch.where(
              classes.length,
              j -> is(classes, j, column - 1, wanted) != is(classes, j, column, wanted))) {
        path.move(i * width, run.first() * height).down(run.length() * height);
      }
    }
    return path;
  }

  private static boolean is(int[][] classes, int row, int column, int wanted) {
    return row >= 0
        && row < classes.length
        && column >= 0
        && column < classes[row].length
        && classes[row][column] == wanted;
  }
}
