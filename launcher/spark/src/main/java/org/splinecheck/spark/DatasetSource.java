package org.splinecheck.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.RequiredColumns;
import org.splinecheck.io.input.ColumnRule;
import org.splinecheck.io.input.ColumnSurvey;
import org.splinecheck.io.input.Heading;
import org.splinecheck.io.input.ReadOptions;

/** A Spark data set, whose columns have types. */
final class DatasetSource implements RowSource {
  private final Dataset<Row> data;
  private final StructField[] fields;
  private final List<String> names;
  private final List<Integer> order;
  private final ReadOptions options;

  /**
   * @param width how many of the columns an analysis can see
   * @param order the positions of the columns that order the rows
   */
  private DatasetSource(Dataset<Row> data, int width, List<Integer> order, ReadOptions options) {
    fields = data.schema().fields();
    names = List.of(data.columns()).subList(0, width);
    // Spark's own look-up of a name ignores case, and takes a dot for a nested field.
    this.data =
        data.toDF(IntStream.range(0, fields.length).mapToObj(i -> "c" + i).toArray(String[]::new));
    this.order = order;
    this.options = options;
  }

  static RowSource of(Dataset<Row> data, List<String> orderBy) {
    List<String> names = List.of(data.columns());
    Table heads = Request.heads(names);
    List<Integer> order =
        orderBy.stream().map(name -> names.indexOf(heads.column(name).name())).toList();
    return new DatasetSource(data, names.size(), order, ReadOptions.DETECT);
  }

  /** Returns Parquet files, in the order of their names and then of their rows. */
  static RowSource ofParquet(Dataset<Row> files, ReadOptions options) {
    org.apache.spark.sql.Column file = files.metadataColumn("_metadata");
    int width = files.columns().length;
    return new DatasetSource(
        files.select(functions.col("*"), file.getField("file_path"), file.getField("row_index")),
        width,
        List.of(width, width + 1),
        options);
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public void check(Request request) {
    RequiredColumns reads = request.reads(Request.heads(names));
    Stream.of(positions(reads.by()), positions(reads.columns()), order)
        .flatMap(List::stream)
        .forEach(position -> CellType.require(fields[position]));
    if (order.isEmpty() && request.needsRowOrder()) {
      throw new InputException(
          "AR(1) errors need the order of time, and the rows of a Dataset have none. Name its column with orderBy.");
    }
  }

  private List<Integer> positions(List<String> some) {
    return some.stream().map(names::indexOf).toList();
  }

  @Override
  public Rows read(Request request) {
    RequiredColumns reads = request.reads(Request.heads(names));
    List<Integer> by = positions(reads.by());
    List<Integer> used = positions(reads.columns()).stream().sorted().toList();
    List<Slot> slots = new ArrayList<>();
    by.forEach(position -> slots.add(slot(position, CellType.Use.LABEL)));
    order.forEach(position -> slots.add(slot(position, CellType.Use.ORDER)));
    used.forEach(
        at -> slots.add(slot(at, by.contains(at) ? CellType.Use.LABEL : CellType.Use.VALUE)));
    int firstPlace = by.size();
    int firstCell = firstPlace + order.size();
    JavaRDD<@Nullable Object[]> cells = cells(slots);

    // Text is read as a file's would be, even if it only orders the rows: "10" comes after "9".
    List<Integer> texts =
        IntStream.range(firstPlace, slots.size())
            .filter(i -> slots.get(i).isText() && slots.get(i).position() < names.size())
            .boxed()
            .toList();
    Heading.Settled settled = survey(cells, slots, texts);
    @Nullable ColumnRule[] rules = new ColumnRule[slots.size()];
    for (int i = 0; i < texts.size(); i++) {
      rules[texts.get(i)] = settled.rules().get(i);
    }
    for (int i = firstPlace; i < firstCell; i++) {
      rules[i] = ofValues(rules[i]);
    }
    List<Shape.Field> read =
        IntStream.range(firstCell, slots.size())
            .mapToObj(i -> new Shape.Field(names.get(slots.get(i).position()), rules[i]))
            .toList();
    return new Rows(
        cells.map(row -> observation(row, rules, firstPlace, firstCell)),
        Shape.of(reads, read, false),
        settled.warnings());
  }

  /** One use of a column. */
  private record Slot(int position, CellType type, CellType.Use use) {
    boolean isText() {
      return type.givesText(use);
    }
  }

  private Slot slot(int position, CellType.Use use) {
    return new Slot(position, CellType.require(fields[position]), use);
  }

  private JavaRDD<@Nullable Object[]> cells(List<Slot> slots) {
    CellType[] types = slots.stream().map(Slot::type).toArray(CellType[]::new);
    CellType.Use[] uses = slots.stream().map(Slot::use).toArray(CellType.Use[]::new);
    return data.select(
            slots.stream()
                .map(slot -> slot.type().select(data.col("c" + slot.position())))
                .toArray(org.apache.spark.sql.Column[]::new))
        .javaRDD()
        .map(
            row -> {
              @Nullable Object[] cells = new Object[types.length];
              for (int i = 0; i < cells.length; i++) {
                cells[i] = row.isNullAt(i) ? null : types[i].cell(row.get(i), uses[i]);
              }
              return cells;
            });
  }

  private Heading.Settled survey(
      JavaRDD<@Nullable Object[]> cells, List<Slot> slots, List<Integer> texts) {
    List<Boolean> labels =
        texts.stream().map(i -> slots.get(i).use() == CellType.Use.LABEL).toList();
    Survey survey = new Survey(labels);
    if (!texts.isEmpty()) {
      survey =
          survey.plusAll(
              cells.mapPartitions(
                  rows -> {
                    Survey part = new Survey(labels);
                    List<ColumnSurvey> columns = part.columns();
                    while (rows.hasNext()) {
                      @Nullable Object[] row = rows.next();
                      for (int i = 0; i < columns.size(); i++) {
                        columns.get(i).add((String) row[texts.get(i)], 0);
                      }
                    }
                    return List.of(new Packed<>(part)).iterator();
                  }));
    }
    List<String> written = texts.stream().map(i -> names.get(slots.get(i).position())).toList();
    Heading.Settled all = new Heading(written, 0, ',').settle(survey.columns(), options);
    // An empty column stays, since the schema names it.
    return new Heading.Settled(
        all.rules(),
        all.kept(),
        all.warnings().stream().filter(note -> !note.code().equals("input-skipped")).toList());
  }

  /** Returns the rule if it gives numbers or dates, null for words, and refuses stray text. */
  private static @Nullable ColumnRule ofValues(@Nullable ColumnRule rule) {
    if (rule == null) {
      return null;
    }
    Column head = rule.read(new String[0]);
    return head.isText() || head.numbers().length > 0 ? null : rule;
  }

  private static DataRow observation(
      @Nullable Object[] row, @Nullable ColumnRule[] rules, int firstPlace, int firstCell) {
    @Nullable Object[] place = Arrays.copyOfRange(row, firstPlace, firstCell);
    for (int i = 0; i < place.length; i++) {
      ColumnRule rule = rules[firstPlace + i];
      if (rule != null && place[i] instanceof String text) {
        place[i] = rule.read(new String[] {text}).numbers()[0];
      }
    }
    return new DataRow(
        new Key(Arrays.copyOf(row, firstPlace)),
        new Key(place),
        new Key(Arrays.copyOfRange(row, firstCell, row.length)));
  }
}
