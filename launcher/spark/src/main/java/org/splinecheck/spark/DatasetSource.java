package org.splinecheck.spark;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.RequiredColumns;
import org.splinecheck.io.distributed.PortableReadOptions;
import org.splinecheck.io.input.options.MissingCodes;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.pieces.ColumnRule;
import org.splinecheck.io.input.pieces.ColumnSurvey;
import org.splinecheck.io.input.pieces.Heading;

/** A Spark data set, whose columns have types. */
final class DatasetSource implements RowSource {
  private final Dataset<Row> data;
  private final StructField[] fields;
  private final List<String> names;
  private final List<Integer> order;
  private final Map<String, String> faults;
  private final boolean seriesAreLabels;
  private final ReadOptions options;

  DatasetSource(TypedRows given, ReadOptions options) {
    TypedRows rows = options.stack() == null ? given : given.stacked(options);
    data = rows.data();
    fields = data.schema().fields();
    names = rows.names();
    order = rows.order();
    faults = rows.faults();
    seriesAreLabels =
        options.stack() != null
            && Heading.areLabels(Heading.stacked(given.names(), options).values());
    this.options = options;
  }

  static RowSource of(Dataset<Row> data, List<String> orderBy, ReadOptions options) {
    if (options.lines() != null) {
      throw new InputException("A Dataset has no lines. Leave out 'lines', and filter it instead.");
    }
    List<String> names = List.of(data.columns());
    Table heads = DriverJob.heads(names);
    List<Integer> order =
        orderBy.stream().map(name -> names.indexOf(heads.column(name).name())).toList();
    return new DatasetSource(new TypedRows(data, names, order, Map.of()), options);
  }

  @Override
  public List<String> names(DriverJob request) {
    return names;
  }

  @Override
  public void check(DriverJob request) {
    RequiredColumns reads = request.reads(DriverJob.heads(names));
    Stream.of(positions(reads.by()), positions(reads.columns()), order)
        .flatMap(List::stream)
        .forEach(this::type);
    if (order.isEmpty() && request.needsRowOrder()) {
      throw new InputException(
          "AR(1) errors need the order of time, and the rows of a Dataset have none. Name its column with orderBy.");
    }
  }

  /** Returns the type of a column, or refuses the column. */
  private CellType type(int position) {
    String name = position < names.size() ? names.get(position) : "";
    String fault = faults.get(name);
    if (fault != null) {
      throw new InputException(fault);
    }
    return CellType.require(name, fields[position].dataType());
  }

  private List<Integer> positions(List<String> some) {
    return some.stream().map(names::indexOf).toList();
  }

  @Override
  public Rows read(DriverJob request) {
    RequiredColumns reads = request.reads(DriverJob.heads(names));
    List<Integer> by = positions(reads.by());
    List<Integer> used = positions(reads.columns()).stream().sorted().toList();
    List<Slot> slots = new ArrayList<>();
    by.forEach(position -> slots.add(slot(position, CellType.Use.LABEL)));
    order.forEach(position -> slots.add(slot(position, CellType.Use.ORDER)));
    used.forEach(
        at ->
            slots.add(
                slot(
                    at,
                    by.contains(at) || isSeries(at) ? CellType.Use.LABEL : CellType.Use.VALUE)));
    int firstPlace = by.size();
    int firstCell = firstPlace + order.size();
    JavaRDD<@Nullable Object[]> cells = cells(slots);

    // Text is read as a file's would be, even if it only orders the rows: "10" comes after "9".
    // Numbers are surveyed only for codes such as -999.
    List<Integer> surveyed =
        IntStream.range(0, slots.size())
            .filter(i -> slots.get(i).isText() || slots.get(i).use() == CellType.Use.VALUE)
            .boxed()
            .toList();
    Heading.Settled settled = survey(cells, slots, surveyed);
    @Nullable ColumnRule[] rules = new ColumnRule[slots.size()];
    for (int i = 0; i < surveyed.size(); i++) {
      rules[surveyed.get(i)] = slots.get(surveyed.get(i)).isText() ? settled.rules().get(i) : null;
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
        Shape.of(request, reads, names, read, false),
        settled.warnings(request.uses(DriverJob.heads(names))).stream().distinct().toList());
  }

  private boolean isSeries(int position) {
    return position == names.size() - 1 && seriesAreLabels;
  }

  /** One use of a column. */
  private record Slot(int position, CellType type, CellType.Use use) {
    boolean isText() {
      return type.givesText(use);
    }
  }

  private Slot slot(int position, CellType.Use use) {
    return new Slot(position, type(position), use);
  }

  private JavaRDD<@Nullable Object[]> cells(List<Slot> slots) {
    CellType[] types = slots.stream().map(Slot::type).toArray(CellType[]::new);
    CellType.Use[] uses = slots.stream().map(Slot::use).toArray(CellType.Use[]::new);
    PortableReadOptions sent = PortableReadOptions.of(options);
    return data.select(
            slots.stream()
                .map(slot -> slot.type().select(TypedRows.at(slot.position())))
                .toArray(org.apache.spark.sql.Column[]::new))
        .javaRDD()
        .mapPartitions(
            rows -> {
              MissingCodes missing = sent.get().missingCodes();
              return Iterators.transform(rows, row -> cells(row, types, uses, missing));
            });
  }

  private static @Nullable Object[] cells(
      Row row, CellType[] types, CellType.Use[] uses, MissingCodes missing) {
    @Nullable Object[] cells = new Object[types.length];
    for (int i = 0; i < cells.length; i++) {
      Object cell = row.isNullAt(i) ? null : types[i].cell(row.get(i), uses[i]);
      boolean code =
          !missing.isEmpty()
              && uses[i] != CellType.Use.ORDER
              && (cell instanceof Double number
                  ? missing.contains(number)
                  : cell instanceof String text && missing.contains(text));
      cells[i] = code ? null : cell;
    }
    return cells;
  }

  private Heading.Settled survey(
      JavaRDD<@Nullable Object[]> cells, List<Slot> slots, List<Integer> surveyed) {
    List<Boolean> labels =
        surveyed.stream().map(i -> slots.get(i).use() == CellType.Use.LABEL).toList();
    Survey survey =
        new Survey(labels)
            .plusAll(
                cells.mapPartitions(
                    rows -> {
                      Survey part = new Survey(labels);
                      List<ColumnSurvey> columns = part.columns();
                      while (rows.hasNext()) {
                        @Nullable Object[] row = rows.next();
                        for (int i = 0; i < columns.size(); i++) {
                          if (row[surveyed.get(i)] instanceof Double number) {
                            columns.get(i).addNumber(number);
                          } else {
                            columns.get(i).add((String) row[surveyed.get(i)], 0);
                          }
                        }
                      }
                      return List.of(new Packed<>(part)).iterator();
                    }));
    List<String> written =
        surveyed.stream()
            .map(i -> slots.get(i).position())
            .map(position -> position < names.size() ? names.get(position) : "the order")
            .toList();
    return new Heading(written, 0, ',', labels).settle(survey.columns(), options);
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
