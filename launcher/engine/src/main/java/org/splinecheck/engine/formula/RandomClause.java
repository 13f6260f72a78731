package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Node;
import org.splinecheck.engine.expression.Parser;
import org.splinecheck.engine.expression.Source;
import org.splinecheck.spi.MeanFunction;

/**
 * One of lme4's terms, such as {@code (x | id)}, for one grouping: {@code (1 | a/b)} is two
 * clauses.
 */
public final class RandomClause {
  private static final Terms INTERCEPT =
      new Terms(true, List.of(), List.of(), List.of(), List.of());

  private final Terms effects;
  private final boolean isCorrelated;
  private final Clustering clustering;

  /** The columns whose combinations are the clusters, with lme4's name for them. */
  private record Clustering(String name, List<String> columns) {
    static Clustering of(String column) {
      return new Clustering(column, List.of(column));
    }

    Clustering by(Clustering other, boolean isWithin) {
      String right = isWithin && other.columns.size() > 1 ? "(" + other.name + ")" : other.name;
      return new Clustering(
          name + ":" + right, Stream.concat(columns.stream(), other.columns.stream()).toList());
    }
  }

  private RandomClause(Terms effects, boolean isCorrelated, Clustering clustering) {
    this.effects = effects;
    this.isCorrelated = isCorrelated;
    this.clustering = clustering;
  }

  /** Returns a random intercept for each of some columns, each nested in those before it. */
  public static List<RandomClause> intercepts(List<String> columns) {
    List<Clustering> nested = new ArrayList<>();
    columns.forEach(column -> nest(nested, Clustering.of(column)));
    return nested.stream().map(each -> new RandomClause(INTERCEPT, true, each)).toList();
  }

  /**
   * Refuses a curve that has such a term. Its bar would be read as "or", and the clusters as a
   * covariate.
   */
  public static void refuseInCurve(Model model) {
    if (model instanceof CurveModel) {
      Source source = new Source(model.text());
      Node right = Parser.formula(source).right();
      refuseBar(right, source);
      right.rewritten(
          node -> {
            if (node instanceof Node.Chain sum && "+-".contains(sum.links().get(0).operator())) {
              refuseBar(sum.first(), source);
              sum.links().forEach(link -> refuseBar(link.operand(), source));
            }
            return node;
          });
    }
  }

  private static void refuseBar(Node term, Source source) {
    if (term.bare() instanceof Node.Chain bar && bar.links().get(0).operator().startsWith("|")) {
      Node clusters = bar.links().get(0).operand().bare();
      if (clusters instanceof Node.Name
          || (clusters instanceof Node.Chain nest && nest.links().get(0).operator().equals("/"))) {
        throw source.error(
            bar.links().get(0).at(),
            "A curve takes no random effect in its formula",
            "Give --cluster "
                + clusters.text()
                + " for a random intercept, or write a parameter as p[group] for a value in each"
                + " group.");
      }
    }
  }

  /** Reads a bar, given the terms on its left. */
  static List<RandomClause> of(Node.Chain bar, Terms effects, Source source) {
    Node.Link link = bar.links().get(0);
    if (bar.links().size() > 1 || !effects.random().isEmpty() || !effects.offsets().isEmpty()) {
      throw source.error(
          link.at(),
          "A random effect has one bar, and no offset",
          "Write it as in (x | id) or (1 | block/plot).");
    }
    if (!effects.intercept() && effects.terms().isEmpty()) {
      throw source.error(
          bar.at(), "Nothing varies in this random effect", "Write it as in (1 | id) or (x | id).");
    }
    return clusterings(link.operand(), bar, source).stream()
        .map(each -> new RandomClause(effects, link.operator().equals("|"), each))
        .toList();
  }

  private static List<Clustering> clusterings(Node whole, Node.Chain bar, Source source) {
    Node node = whole.bare();
    if (node instanceof Node.Name name && !name.is(".")) {
      return List.of(Clustering.of(name.name()));
    }
    if (node instanceof Node.Call call
        && List.of("factor", "as.factor").contains(call.function())
        && call.arguments().size() == 1) {
      return clusterings(call.arguments().get(0).value(), bar, source);
    }
    if (node instanceof Node.Chain chain) {
      List<Clustering> found = new ArrayList<>(clusterings(chain.first(), bar, source));
      for (Node.Link link : chain.links()) {
        List<Clustering> right = clusterings(link.operand(), bar, source);
        if (link.operator().equals("/")) {
          Clustering outer = found.get(found.size() - 1);
          right.forEach(inner -> found.add(inner.by(outer, true)));
        } else if (link.operator().equals(":") && found.size() + right.size() == 2) {
          found.set(0, found.get(0).by(right.get(0), false));
        } else {
          throw notGroups(link.at(), bar, source);
        }
      }
      return found;
    }
    throw notGroups(node.at(), bar, source);
  }

  private static void nest(List<Clustering> outer, Clustering inner) {
    outer.add(outer.isEmpty() ? inner : inner.by(outer.get(outer.size() - 1), true));
  }

  private static InputException notGroups(int at, Node.Chain bar, Source source) {
    return source.error(
        at,
        "After the bar of a random effect come its clusters: a column, a:b or a/b",
        "For crossed factors write (1 | a) + (1 | b). For \"or\", write I(" + bar.text() + ").");
  }

  /** Returns what its clusters are called. */
  public String group() {
    return clustering.name;
  }

  /** Returns the table's own names of the columns that make the clusters. */
  public List<String> groupColumns(Table table) {
    return clustering.columns.stream().map(name -> table.column(name).name()).toList();
  }

  /** Returns the table's own names of all the columns that it reads. */
  public List<String> columns(Table table) {
    return Stream.concat(
            groupColumns(table).stream(),
            effects.variables().stream().flatMap(each -> each.quantity().columns(table).stream()))
        .distinct()
        .toList();
  }

  /** Returns whether it has an intercept. */
  public boolean hasIntercept() {
    return effects.intercept();
  }

  /**
   * A column that has a coefficient in each cluster.
   *
   * @param name its name
   * @param values its values, which are not centred
   */
  public record Effect(String name, double[] values) {}

  /** Returns its columns on some rows, in sets whose coefficients are correlated. */
  public List<List<Effect>> effects(Table rows) {
    MeanFunction mean = BoundLinearModel.uncentred(effects, rows);
    double[] theta = new double[mean.parameters().size()];
    List<Effect> all =
        IntStream.range(0, theta.length)
            .mapToObj(j -> new Effect(mean.parameters().get(j), mean.derivative(theta, j)))
            .toList();
    return isCorrelated ? List.of(all) : all.stream().map(List::of).toList();
  }
}
