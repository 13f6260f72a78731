package org.splinecheck.engine.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.spi.MeanFunction;

/** Arithmetic on columns and constants. It is only ever parsed, never run as code. Immutable. */
public final class Expression {
  static final String PI = "pi";

  private final String text;
  private final Source source;
  private final Step[] steps;
  private final List<Reference> references;
  private final List<String> inputs;
  private final boolean quotesPi;

  /** The place of an e that is only ever the base of a power, or -1. */
  private final int powerOfE;

  private Expression(Expression other, Step[] steps) {
    this.text = other.text;
    this.source = other.source;
    this.steps = steps;
    this.references = other.references;
    this.inputs = other.inputs;
    this.quotesPi = other.quotesPi;
    this.powerOfE = other.powerOfE;
  }

  private Expression(String text, Compiler compiler) {
    this.text = text;
    this.source = compiler.source;
    this.steps = compiler.steps.toArray(new Step[0]);
    this.references = List.copyOf(compiler.references);
    this.inputs = references.stream().map(Reference::name).distinct().toList();
    this.quotesPi = compiler.quotesPi;
    this.powerOfE =
        compiler.usesOfE > 0 && compiler.usesOfE == compiler.powersOfE.size()
            ? compiler.powersOfE.get(0)
            : -1;
  }

  /**
   * Reads an expression.
   *
   * @throws InputException if it is malformed, pointing at the place
   */
  public static Expression parse(String text) {
    Source source = new Source(text);
    return of(Parser.expression(source), source, List.of());
  }

  /** Compiles a part of a formula. The named curves are only listed in messages. */
  public static Expression of(Node node, Source source, Collection<String> curves) {
    Compiler compiler = new Compiler(source, curves);
    compiler.compile(node);
    return new Expression(node.text(), compiler);
  }

  /** Returns a column's name as it must be written in an expression or a formula. */
  public static String quote(String columnName) {
    return Lexer.isPlainName(columnName) && !columnName.equals(".") && !columnName.equals(PI)
        ? columnName
        : "`" + columnName.replace("\\", "\\\\").replace("`", "\\`") + "`";
  }

  /** Returns the names that need a value, in order of appearance. A bare pi needs none. */
  public List<String> names() {
    List<String> names = new ArrayList<>(inputs);
    if (!quotesPi) {
      names.remove(PI);
    }
    return names;
  }

  /** Returns {@link #names()}, with pi among them if the table has a column of that name. */
  public List<String> names(Table table) {
    return inputs.contains(PI) && table.find(PI).isPresent() ? inputs : names();
  }

  /** Returns the table's own names of the columns that it reads, when every name is a column. */
  public List<String> columns(Table table) {
    refusePowerOfE(table);
    groups()
        .forEach(
            (name, group) -> {
              throw onlyInACurve(name, group);
            });
    List<String> columns = new ArrayList<>();
    for (String name : names(table)) {
      columns.add(ColumnValues.column(name, inputs, table).name());
    }
    return columns;
  }

  private static InputException onlyInACurve(String name, String group) {
    return new InputException(
        name
            + "["
            + group
            + "] is a parameter for each level, which only a --curve can have. In a linear model, write "
            + group
            + "/x for a slope for each level.");
  }

  /** Returns whether it does arithmetic on a name, and does more than compare it with text. */
  public boolean readsNumber(String name) {
    return references.stream()
        .anyMatch(each -> each instanceof Reference.Value && each.name().equals(name));
  }

  /** Returns whether a name can only be a column, since it is compared with text. */
  public boolean readsCells(String name) {
    return references.stream()
        .anyMatch(
            each ->
                each.name().equals(name)
                    && (each instanceof Reference.Comparison || each instanceof Reference.Missing));
  }

  /** Returns the column that indexes each name written as {@code name[column]}. */
  public Map<String, String> groups() {
    Map<String, String> groups = new LinkedHashMap<>();
    for (Reference reference : references) {
      if (reference instanceof Reference.PerLevel perLevel
          && (groups.put(perLevel.name(), perLevel.group()) != null
              || readsNumber(perLevel.name()))) {
        throw new InputException(
            perLevel.name()
                + " is written in two ways in '"
                + text
                + "'. Write "
                + perLevel.name()
                + "["
                + perLevel.group()
                + "] everywhere, or use two names.");
      }
    }
    return groups;
  }

  /** Refuses an e that is meant as Euler's number, unless the table has such a column. */
  public void refusePowerOfE(Table table) {
    if (powerOfE >= 0
        && table.columns().stream().noneMatch(column -> column.name().equalsIgnoreCase("e"))) {
      throw source.error(
          powerOfE,
          "e is a name here, and not 2.718",
          "Write exp(x) for e^x. If a parameter is meant, write `e` in backticks.");
    }
  }

  /**
   * Returns the value at each row, finite or not. A name is a constant if it is among them, and
   * else a column. A bare column comes back as the table's own array, which must not be changed.
   */
  public double[] evaluate(Table table, Map<String, Double> constants) {
    Binding[] bound = new Binding[references.size()];
    for (int i = 0; i < bound.length; i++) {
      Reference reference = references.get(i);
      Double constant =
          reference instanceof Reference.Value ? constants.get(reference.name()) : null;
      bound[i] = constant == null ? cells(reference, table) : new Binding.Constant(constant);
    }
    return steps.length == 1 && bound.length == 1 && bound[0] instanceof Binding.Values column
        ? column.values()
        : new Evaluator(summarized(bound, table.rows()), bound, List.of(), table.rows())
            .values(new double[0]);
  }

  /**
   * Returns the value, finite or not, when every name is a constant.
   *
   * @throws InputException if a name has no value
   */
  public double evaluate(Map<String, Double> constants) {
    Binding[] bound = new Binding[references.size()];
    for (int i = 0; i < bound.length; i++) {
      Reference reference = references.get(i);
      Double constant =
          reference instanceof Reference.Value ? constants.get(reference.name()) : null;
      bound[i] = constant == null ? fallback(reference.name()) : new Binding.Constant(constant);
    }
    return new Evaluator(steps, bound, List.of(), 1).values(new double[0])[0];
  }

  /** Returns it as a function of some of its names, given a column for each of the others. */
  public MeanFunction function(List<String> parameters, Map<String, double[]> columns, int rows) {
    Map<String, Binding> bindings = new HashMap<>();
    columns.forEach((name, values) -> bindings.put(name, new Binding.Values(values)));
    parameters.forEach(name -> bindings.put(name, new Binding.Parameter(parameters.indexOf(name))));
    return function(parameters, bindings, Table.of("", new double[rows]));
  }

  /** Returns it as a function of parameters. A name that is not bound is a column of the table. */
  public MeanFunction function(List<String> parameters, Map<String, Binding> bindings, Table rows) {
    return new Evaluator(steps, bound(bindings, rows), List.copyOf(parameters), rows.rows());
  }

  /** Returns the sizes at which each name that is bound to parameters would matter. */
  public Map<String, List<Double>> magnitudes(Map<String, Binding> bindings, Table rows) {
    List<List<Double>> sizes =
        new Evaluator(steps, bound(bindings, rows), List.of(), rows.rows()).magnitudes();
    Map<String, List<Double>> byName = new HashMap<>();
    for (int i = 0; i < sizes.size(); i++) {
      byName.put(references.get(i).name(), sizes.get(i));
    }
    return byName;
  }

  /** Returns it with each summary, such as a mean, replaced by its value on these rows. */
  public Expression fixedOn(Table rows) {
    if (!summarizes()) {
      return this;
    }
    Map<String, Binding> parameters = new HashMap<>();
    for (String name : names(rows)) {
      try {
        Objects.requireNonNull(rows.column(name));
      } catch (InputException noSuchColumn) {
        parameters.put(name, new Binding.Constant(Double.NaN));
      }
    }
    return new Expression(this, summarized(bound(parameters, rows), rows.rows()));
  }

  private boolean summarizes() {
    for (Step step : steps) {
      if (step.operation().summarizes()) {
        return true;
      }
    }
    return false;
  }

  private Step[] summarized(Binding[] bound, int rows) {
    Step[] fixed = steps.clone();
    for (int s = 0; s < fixed.length; s++) {
      if (fixed[s].operation().summarizes()) {
        double[] values =
            Arrays.stream(new Evaluator(fixed, bound, List.of(), rows).valuesOf(fixed[s].a()))
                .filter(value -> !Double.isNaN(value))
                .toArray();
        if (values.length == 0) {
          throw new InputException(
              "A summary, such as a mean, in '"
                  + text
                  + "' has no values to go on. Take it of columns alone.");
        }
        fixed[s] = new Step(Operation.LITERAL, 0, 0, summary(fixed[s], values));
      }
    }
    return fixed;
  }

  private static double summary(Step step, double[] values) {
    if (step.operation() == Operation.QUANTILE) {
      Arrays.sort(values);
      double position = step.literal() * (values.length - 1);
      return (values[(int) position] + values[(int) Math.ceil(position)]) / 2;
    }
    return step.operation() == Operation.MEAN
        ? Arrays.stream(values).sum() / values.length
        : Math.sqrt(Arrays.stream(values).map(value -> value * value).sum() / (values.length - 1));
  }

  private Binding[] bound(Map<String, Binding> bindings, Table rows) {
    Binding[] bound = new Binding[references.size()];
    for (int i = 0; i < bound.length; i++) {
      Binding given = bindings.get(references.get(i).name());
      bound[i] = given == null ? cells(references.get(i), rows) : given;
    }
    return bound;
  }

  private Binding cells(Reference reference, Table table) {
    String name = reference.name();
    if (reference instanceof Reference.PerLevel perLevel) {
      throw onlyInACurve(name, perLevel.group());
    }
    return isPi(name) && table.find(name).isEmpty()
        ? new Binding.Constant(Math.PI)
        : new Binding.Values(ColumnValues.of(reference, table.column(name)));
  }

  private boolean isPi(String name) {
    return !quotesPi && name.equals(PI);
  }

  private Binding fallback(String name) {
    if (!isPi(name)) {
      throw new InputException(
          "The name '" + name + "' in '" + text + "' has no value. Give it one, or use a number.");
    }
    return new Binding.Constant(Math.PI);
  }

  @Override
  public String toString() {
    return text;
  }
}
