package org.splinecheck.report.html;

import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Table;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.SplineCheck;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A report, read by a strict parser, and the means to make one. */
record Page(String html, Document document) {
  static final SplineCheck QUICK = SplineCheck.create().tests("gml").draws(999).threads(1);

  static Page parse(String html) {
    try {
      InputSource source = new InputSource(new StringReader(html));
      return new Page(
          html, DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source));
    } catch (Exception e) {
      throw new AssertionError("The page is not well formed", e);
    }
  }

  static Page of(Result result) {
    return of(List.of(section(null, result)));
  }

  static Page of(List<ReportSection> sections) {
    return parse(
        ReportPage.render(sections, List.of(), Map.of("seed", "1"), "splinecheck test data.csv"));
  }

  static ReportSection section(@Nullable String name, Result result) {
    return grouped(
        name, List.of(new GroupResult(Map.of(), Optional.of(result), List.of(), Optional.empty())));
  }

  static ReportSection grouped(@Nullable String name, List<GroupResult> groups) {
    return new ReportSection(name, groups, Map.of(), List.of());
  }

  /** Returns n even values of x from 0 to 1, and y = f(x) plus normal noise. */
  static Table simulate(int n, DoubleUnaryOperator f, double sd) {
    Random random = new Random(7);
    double[] x = IntStream.range(0, n).mapToDouble(i -> i / (n - 1.0)).toArray();
    double[] y = new double[n];
    Arrays.setAll(y, i -> f.applyAsDouble(x[i]) + sd * random.nextGaussian());
    return Table.of("x", x, "y", y);
  }

  /** Returns the text of each node on an XPath. */
  List<String> all(String path) {
    try {
      NodeList nodes =
          (NodeList)
              XPathFactory.newInstance()
                  .newXPath()
                  .evaluate(path, document, XPathConstants.NODESET);
      return IntStream.range(0, nodes.getLength())
          .mapToObj(i -> nodes.item(i).getTextContent())
          .toList();
    } catch (Exception e) {
      throw new AssertionError(path, e);
    }
  }

  /** Returns the outlines of one class that are drawn in charts, not in legends. */
  List<String> paths(String style) {
    return all("//svg[@class='chart']//path[@class='" + style + "']/@d");
  }

  List<String> charts() {
    return all("//svg[@class='chart']/@aria-label");
  }

  String text() {
    return all("//body").get(0);
  }
}
