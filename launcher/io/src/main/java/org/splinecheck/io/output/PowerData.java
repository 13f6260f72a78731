package org.splinecheck.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.Power;

/** A study's result as JSON and as CSV. Scripts rely on these names: add, and change none. */
public final class PowerData {
  private PowerData() {}

  /** Writes the JSON document. */
  public static void json(List<Power> powers, double alpha, Map<String, ?> provenance, Writer out)
      throws IOException {
    List<Object> cells = new ArrayList<>();
    for (Power power : powers) {
      Map<String, Object> vary = new LinkedHashMap<>();
      power.vary().forEach((name, value) -> vary.put(name, wholeIfSo(value)));
      Map<String, @Nullable Object> cell = new LinkedHashMap<>(Map.of("vary", vary));
      cell.putAll(fields(power));
      cells.add(cell);
    }
    Map<String, Object> document = new LinkedHashMap<>(Map.of("schema_version", 1));
    document.put("alpha", alpha);
    document.put("cells", cells);
    document.put("provenance", provenance);
    Json.write(document, out);
  }

  /** Writes a row for each cell and test. */
  public static void csv(List<Power> powers, Writer out) throws IOException {
    Csv csv = new Csv(out);
    csv.row(header(powers));
    for (Power power : powers) {
      csv.row(row(power));
    }
  }

  /** Returns the names of the CSV's columns. */
  public static List<String> header(List<Power> powers) {
    List<String> fields = List.copyOf(fields(powers.get(0)).keySet());
    List<String> header = new ArrayList<>();
    for (String name : powers.get(0).vary().keySet()) {
      header.add(fields.contains(name) ? "vary_" + name : name);
    }
    header.addAll(fields);
    return header;
  }

  /** Returns a row of the CSV. */
  public static List<@Nullable Object> row(Power power) {
    List<@Nullable Object> row = new ArrayList<>();
    power.vary().values().forEach(value -> row.add(wholeIfSo(value)));
    row.addAll(fields(power).values());
    return row;
  }

  private static Map<String, @Nullable Object> fields(Power power) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("test", power.test());
    fields.put("power", power.estimate());
    fields.put("std_error", power.stdError());
    fields.put("replications", power.replications());
    fields.put("rejections", power.rejections());
    fields.put("failed", power.failed());
    fields.put("first_failure", power.firstFailure());
    return fields;
  }

  private static Object wholeIfSo(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return (long) value;
    }
    return value;
  }
}
