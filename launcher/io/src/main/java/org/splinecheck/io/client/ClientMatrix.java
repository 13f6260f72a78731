package org.splinecheck.io.client;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.ModelMatrix;
import org.splinecheck.engine.SplineCheck;

/** A client's model matrix, under a formula that is as near to the user's as ours can be. */
final class ClientMatrix {
  private ClientMatrix() {}

  static SplineCheck apply(Message matrix, Table data, SplineCheck check) {
    String left = quoted(matrix.text("response")) + " ~ ";
    List<ModelMatrix.Term> terms = new ArrayList<>();
    for (Message term : matrix.objects("terms")) {
      List<String> variables =
          term.texts("variables").stream()
              .map(text -> isFormula(left + text, check) ? text : quoted(text))
              .toList();
      terms.add(
          new ModelMatrix.Term(
              variables,
              term.texts("covariates"),
              term.table("columns"),
              term.text("offset").equals("true")));
    }
    String typed = matrix.text("right");
    String fixed = isFormula(left + typed, check) ? typed : spelt(terms);
    String random =
        matrix.texts("random").stream().map(term -> " + " + term).collect(Collectors.joining());
    return check.model(left + fixed + random, new ModelMatrix(data, terms));
  }

  private static String spelt(List<ModelMatrix.Term> terms) {
    List<String> parts = new ArrayList<>();
    if (terms.stream().noneMatch(term -> term.variables().isEmpty())) {
      parts.add("0");
    }
    for (ModelMatrix.Term term : terms) {
      String product = String.join(":", term.variables());
      if (!product.isEmpty()) {
        parts.add(term.isOffset() ? "offset(" + product + ")" : product);
      }
    }
    return parts.isEmpty() ? "1" : String.join(" + ", parts);
  }

  private static boolean isFormula(String text, SplineCheck check) {
    try {
      return check.model(text).options().containsKey("model");
    } catch (InputException foreign) {
      return false;
    }
  }

  private static String quoted(String name) {
    return name.matches("\\p{L}[\\p{L}\\d._]*") && !name.equals("pi")
        ? name
        : "`" + name.replace("\\", "\\\\").replace("`", "\\`") + "`";
  }
}
