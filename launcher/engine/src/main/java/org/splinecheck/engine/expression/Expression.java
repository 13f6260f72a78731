package org.splinecheck.engine.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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

  /**
   * A parameter that has a value for each level of a column.
   *
   * @param first the position of its first value in θ
   * @param count the number of levels
   * @param levels the level of each row
   */
  public record Levels(int first, int count, short[] levels) {}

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
    List<String> columns = new ArrayList<>();
    for (String name : names(table)) {
      columns.add(table.column(name).name());
    }
    return columns;
  }

  /** Returns whether it does arithmetic on a name, and does more than compare it with text. */
  public boolean readsNumber(String name) {
    return references.contains(new Reference.Value(name));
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
        : new Evaluator(steps, bound, List.of(), table.rows()).values(new double[0]);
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
    return function(
        parameters,
        Map.of(),
        rows,
        reference -> {
          double[] column = columns.get(reference.name());
          return column == null ? fallback(reference.name()) : new Binding.Values(column);
        });
  }

  /** Returns it as a function of some of its names. The others are columns of a table. */
  public MeanFunction function(List<String> parameters, Map<String, Levels> indexed, Table rows) {
    return function(parameters, indexed, rows.rows(), reference -> cells(reference, rows));
  }

  private MeanFunction function(
      List<String> parameters,
      Map<String, Levels> indexed,
      int rows,
      Function<Reference, Binding> others) {
    Binding[] bound = new Binding[references.size()];
    for (int i = 0; i < bound.length; i++) {
      Reference reference = references.get(i);
      Levels run = indexed.get(reference.name());
      int position = parameters.indexOf(reference.name());
      if (run != null) {
        bound[i] = new Binding.PerLevel(run.first(), run.count(), run.levels());
      } else {
        bound[i] = position >= 0 ? new Binding.Parameter(position) : others.apply(reference);
      }
    }
    return new Evaluator(steps, bound, List.copyOf(parameters), rows);
  }

  private Binding cells(Reference reference, Table table) {
    String name = reference.name();
    if (reference instanceof Reference.PerLevel perLevel) {
      throw new InputException(
          name
              + "["
              + perLevel.group()
              + "] is a parameter for each level, which only a --curve can have. In a linear model, write "
              + perLevel.group()
              + "/x for a slope for each level.");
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
