package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.expression.Arguments;
import org.splinecheck.engine.expression.Node;
import org.splinecheck.engine.expression.Source;

/** Multiplies out the operators of a linear formula, by Wilkinson and Rogers' rules as in R. */
final class TermAlgebra {
  /** What only a table can say: the columns that a dot stands for, and their own spelling. */
  interface Columns {
    List<String> dot();

    String spelling(String name);
  }

  private final Source source;
  private final Columns columns;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<Quantity> offsets = new ArrayList<>();
  private final List<RandomClause> random = new ArrayList<>();
  private boolean intercept = true;
  private int dots;

  private TermAlgebra(Source source, Columns columns) {
    this.source = source;
    this.columns = columns;
  }

  static Terms expand(Node right, Source source, Columns columns) {
    TermAlgebra algebra = new TermAlgebra(source, columns);
    List<BitSet> terms = new ArrayList<>(algebra.terms(right, true));
    terms.sort(Comparator.comparingInt(BitSet::cardinality));
    return new Terms(algebra.intercept, algebra.variables, terms, algebra.offsets, algebra.random);
  }

  /** Returns a node's terms. Whether they are being added or removed decides what 0 and 1 mean. */
  private Set<BitSet> terms(Node whole, boolean adding) {
    Node node = whole.bare();
    Set<BitSet> terms = new LinkedHashSet<>();
    if (node instanceof Node.Literal literal) {
      if (literal.value() != 0 && literal.value() != 1) {
        throw source.error(
            node.at(),
            "The only numbers that can be terms are 0 and 1",
            "Put arithmetic inside I(), as in I(2*x), or use --curve.");
      }
      intercept = adding == (literal.value() == 1);
    } else if (node instanceof Node.Signed signed) {
      Set<BitSet> operand = terms(signed.operand(), adding != signed.negative());
      return signed.negative() ? terms : operand;
    } else if (node instanceof Node.Call call && call.function().equals("offset")) {
      offset(call, adding);
    } else if (node instanceof Node.Chain chain
        && chain.links().get(0).operator().startsWith("|")) {
      randomEffect(chain, adding && whole instanceof Node.Group);
    } else if (node instanceof Node.Chain chain) {
      int dotsBefore = dots;
      int offsetsBefore = offsets.size();
      int randomBefore = random.size();
      terms = terms(chain.first(), adding);
      for (Node.Link link : chain.links()) {
        terms =
            link.operator().equals("^")
                ? power(terms, link, chain, dots > dotsBefore)
                : limited(apply(terms, link, chain, adding), link.at());
        if (offsets.size() > offsetsBefore && !"+-".contains(link.operator())) {
          throw source.error(
              link.at(),
              "An offset cannot be part of an interaction",
              "Join it to the other terms with +.");
        }
        if (random.size() > randomBefore && !"+-".contains(link.operator())) {
          throw misplaced(link.at());
        }
      }
    } else if (node instanceof Node.Name name && name.is(".")) {
      dots++;
      for (String column : columns.dot()) {
        terms.add(term(Variable.column(column)));
        limited(terms, node.at());
      }
    } else if (node instanceof Node.Name name) {
      terms.add(term(Variable.column(columns.spelling(name.name()))));
    } else {
      terms.add(term(Variable.of(node, source)));
    }
    return terms;
  }

  private void offset(Node.Call call, boolean adding) {
    Node value = new Arguments(call, source, List.of("object"), "offset(log(time))").get("object");
    if (!adding) {
      throw source.error(
          call.at(),
          "An offset cannot be subtracted",
          "Write + offset(-(" + value.text() + ")), or leave it out.");
    }
    if (offsets.stream().noneMatch(Quantity.of(value, source)::isWrittenAs)) {
      offsets.add(Quantity.of(value, source));
    }
  }

  /** Reads lme4's {@code x | id} or {@code x || id}. Inside I() the same bars mean "or". */
  private void randomEffect(Node.Chain bar, boolean standsAlone) {
    if (!standsAlone) {
      throw misplaced(bar.links().get(0).at());
    }
    random.addAll(RandomClause.of(bar, expand(bar.first(), source, columns), source));
  }

  private InputException misplaced(int at) {
    return source.error(
        at,
        "A random effect is added to the other terms, in parentheses of its own",
        "Write it as in y ~ x + (1 | id).");
  }

  private Set<BitSet> apply(Set<BitSet> left, Node.Link link, Node.Chain chain, boolean adding) {
    switch (link.operator()) {
      case "+" -> left.addAll(terms(link.operand(), adding));
      case "-" -> left.removeAll(terms(link.operand(), !adding));
      case ":" -> {
        return crossed(left, operand(link, chain, adding), link.at());
      }
      case "*" -> {
        Set<BitSet> right = operand(link, chain, adding);
        Set<BitSet> products = crossed(left, right, link.at());
        left.addAll(right);
        left.addAll(products);
      }
      case "/" -> {
        BitSet all = new BitSet();
        for (BitSet term : left) {
          all.or(term);
        }
        left.addAll(crossed(Set.of(all), operand(link, chain, adding), link.at()));
      }
      case "%in%" ->
          throw source.error(
              link.at(),
              "%in% does not join terms",
              "Write a/b for b within a, or put a condition inside I().");
      default ->
          throw source.error(
              link.at(),
              "A comparison is not a term",
              "Put it inside I(), as in I(" + chain.text() + ").");
    }
    return left;
  }

  /** Returns the right of a product. R reads x*1 and 1/x as no user means them. */
  private Set<BitSet> operand(Node.Link link, Node.Chain chain, boolean adding) {
    if (chain.first().bare() instanceof Node.Literal
        || link.operand().bare() instanceof Node.Literal) {
      throw source.error(
          link.at(),
          "In a linear model '" + link.operator() + "' joins terms, and does no arithmetic",
          "Write I(" + chain.text().replace(':', '*') + "), or use --curve.");
    }
    return terms(link.operand(), adding);
  }

  private Set<BitSet> power(Set<BitSet> base, Node.Link link, Node.Chain chain, boolean hasDot) {
    int order = Variable.wholePower(link.operand());
    if (order == 0 || (base.size() == 1 && !hasDot)) {
      throw source.error(
          link.at(),
          "In a linear model ^ crosses terms, as in (a + b)^2, and does not raise to a power",
          chain.first().text().equals("e")
              ? "Write exp(" + link.operand().bare().text() + ")."
              : "Write I(" + chain.text() + ").");
    }
    Set<BitSet> result = base;
    for (int k = 1; k < order; k++) {
      result = crossed(base, result, link.at());
    }
    return result;
  }

  private Set<BitSet> crossed(Set<BitSet> left, Set<BitSet> right, int at) {
    Set<BitSet> products = new LinkedHashSet<>();
    for (BitSet a : left) {
      for (BitSet b : right) {
        BitSet product = (BitSet) a.clone();
        product.or(b);
        products.add(product);
      }
      limited(products, at);
    }
    return products;
  }

  private Set<BitSet> limited(Set<BitSet> terms, int at) {
    if (terms.size() > Terms.MAX_COLUMNS) {
      throw source.error(
          at,
          "The model has too many terms: the limit is " + Terms.MAX_COLUMNS,
          "Use fewer variables or interactions.");
    }
    return terms;
  }

  private BitSet term(Variable variable) {
    Integer position = positions.get(variable.label());
    if (position == null) {
      position = variables.size();
      positions.put(variable.label(), position);
      variables.add(variable);
    }
    BitSet term = new BitSet();
    term.set(position);
    return term;
  }
}
