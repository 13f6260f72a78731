package org.splinecheck.io.client;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.Pipeline;
import org.splinecheck.io.Results;

/** One analysis that a client asks for. Its fields are listed in {@code docs/developing.md}. */
public final class Request {
  private static final Map<String, String> SYNONYMS =
      Map.of("tests", "test", "null", "null-method");

  private final Message message;
  private final Map<String, String[]> options = new LinkedHashMap<>();

  /** Reads a line of JSON. */
  public Request(String json) {
    message = Message.parse(json);
    Message given = message.object("options");
    for (String key : given.keys()) {
      options.put(SYNONYMS.getOrDefault(key, key), given.texts(key).toArray(String[]::new));
    }
  }

  /** Runs it, with the engine for its folders of plugins. */
  public Results run(Function<List<Path>, SplineCheck> engines) {
    List<Path> plugins = Arrays.stream(values("plugins")).map(Path::of).toList();
    return message.has("file") ? onFile(plugins, engines) : onTable(engines.apply(plugins));
  }

  private Results onFile(List<Path> plugins, Function<List<Path>, SplineCheck> engines) {
    Pipeline pipeline = Pipeline.of(Path.of(message.text("file")), plugins, engines);
    for (String name : namesBut("plugins")) {
      pipeline = pipeline.option(name, values(name));
    }
    Results results = pipeline.run();
    if (!results.failures().isEmpty()) {
      throw results.failures().get(0);
    }
    return results;
  }

  private Results onTable(SplineCheck engine) {
    Table table = numbered(message.table("columns"));
    SplineCheck check = engine;
    for (String name : namesBut("plugins", "by")) {
      check = check.option(name, values(name));
    }
    if (message.has("matrix")) {
      check = ClientMatrix.apply(message.object("matrix"), table, check);
    }
    if (values("by").length > 0) {
      return Results.of(check, check.runBy(table, values("by")));
    }
    Result result = check.run(table);
    if (message.has("fitted") || message.has("coefficients")) {
      Refit.require(check, result, table, message);
    }
    return Results.of(check, result);
  }

  /** Has messages count rows as the user's data do, from which a fit may have dropped some. */
  private Table numbered(Table table) {
    if (!message.has("rows")) {
      return table;
    }
    int[] rows = Arrays.stream(message.numbers("rows")).mapToInt(row -> (int) row).toArray();
    double[] whole = new double[Arrays.stream(rows).max().orElse(0) + 1];
    Table numbered = Table.of(table.columns().get(0).name(), whole).select(rows);
    for (Column column : table.columns()) {
      numbered = numbered.with(column);
    }
    return numbered;
  }

  private String[] values(String option) {
    return options.getOrDefault(option, new String[0]);
  }

  private List<String> namesBut(String... others) {
    List<String> names = new ArrayList<>(options.keySet());
    names.removeAll(List.of(others));
    return names;
  }
}
