package org.splinecheck.report.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Turns the report's SVG into marks, in pixels from the top left. A mark is {@code text}, {@code
 * dots}, {@code lines} or {@code areas}; a null among its coordinates lifts the pen.
 */
final class Canvas {
  private static final Pattern STEP = Pattern.compile("([MLhvz])([^MLhvz]*)");
  private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+");

  private final Styles styles;
  private final List<Map<String, Object>> marks = new ArrayList<>();

  Canvas(Styles styles) {
    this.styles = styles;
  }

  List<Map<String, Object>> marks() {
    return marks;
  }

  static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }

  static List<Double> numbers(String text) {
    return NUMBER.matcher(text).results().map(MatchResult::group).map(Double::valueOf).toList();
  }

  /** Draws an svg element with its corner at a place. */
  void draw(Element svg, double x, double y) {
    Map<String, String> style = styles.of(svg, Map.of());
    children(svg).forEach(child -> draw(child, x, y, style, List.of()));
  }

  private void draw(
      Element element, double left, double top, Map<String, String> inherited, List<Double> clip) {
    Map<String, String> style = styles.of(element, inherited);
    // It is a translation, and then perhaps a rotation.
    List<Double> transform = numbers(element.getAttribute("transform"));
    double x = left + (transform.isEmpty() ? 0 : transform.get(0));
    double y = top + (transform.isEmpty() ? 0 : transform.get(1));
    switch (element.getTagName()) {
      case "text" -> {
        String anchor = style.getOrDefault("text-anchor", "start");
        Map<String, Object> mark =
            text(
                element.getTextContent(),
                x + number(element, "x"),
                y + number(element, "y"),
                number(style, "font-size", 12));
        mark.put("anchor", anchor.equals("end") ? 1 : anchor.equals("middle") ? 0.5 : 0);
        mark.put("angle", transform.size() > 2 ? -transform.get(2) : 0.0);
      }
      case "path" -> path(element.getAttribute("d"), x, y, style, clip);
      case "circle" -> {
        StringBuilder outline = new StringBuilder();
        for (int k = 0; k <= 24; k++) {
          double radius = number(element, "r");
          outline.append(k == 0 ? 'M' : 'L');
          outline.append(number(element, "cx") + radius * Math.cos(k * Math.PI / 12)).append(' ');
          outline.append(number(element, "cy") + radius * Math.sin(k * Math.PI / 12));
        }
        path(outline.toString(), x, y, style, clip);
      }
      default -> {
        List<Double> inner =
            Styles.is(element, "svg")
                ? List.of(x, x + number(element, "width"), y, y + number(element, "height"))
                : clip;
        children(element).forEach(child -> draw(child, x, y, style, inner));
      }
    }
  }

  /** Adds text that starts on its baseline at a place, and returns its mark. */
  Map<String, Object> text(String text, double x, double y, double size) {
    Map<String, Object> mark = mark("text", List.of(x), List.of(y), "#1b1f24", Map.of(), List.of());
    mark.putAll(Map.of("text", text, "size", size, "anchor", 0.0, "angle", 0.0, "bold", false));
    return mark;
  }

  private void path(
      String outline, double left, double top, Map<String, String> style, List<Double> clip) {
    List<Double> xs = new ArrayList<>();
    List<Double> ys = new ArrayList<>();
    boolean isDots = outline.matches("(?:M[^MLhvz]*+h0)++");
    double x = 0;
    double y = 0;
    int start = 0;
    for (Matcher step = STEP.matcher(outline); step.find(); ) {
      String[] by = step.group(2).split(" ", -1);
      switch (step.group(1)) {
        case "h" -> x += Double.parseDouble(by[0]);
        case "v" -> y += Double.parseDouble(by[0]);
        case "z" -> {
          x = xs.get(start);
          y = ys.get(start);
        }
        default -> {
          x = left + Double.parseDouble(by[0]);
          y = top + Double.parseDouble(by[1]);
        }
      }
      if (step.group(1).equals("M")) {
        if (isDots) {
          continue;
        } else if (!xs.isEmpty()) {
          xs.add(Double.NaN);
          ys.add(Double.NaN);
        }
        start = xs.size();
      }
      xs.add(x);
      ys.add(y);
    }
    String fill = style.getOrDefault("fill", "none");
    if (!fill.equals("none")) {
      mark("areas", xs, ys, fill, style, clip);
    }
    String stroke = style.getOrDefault("stroke", "none");
    if (!stroke.equals("none")) {
      Map<String, Object> mark = mark(isDots ? "dots" : "lines", xs, ys, stroke, style, clip);
      mark.put("size", number(style, "stroke-width", 1));
      mark.put("dashes", numbers(style.getOrDefault("stroke-dasharray", "")));
    }
  }

  private Map<String, Object> mark(
      String kind,
      List<Double> xs,
      List<Double> ys,
      String paint,
      Map<String, String> style,
      List<Double> clip) {
    String colour = paint.equals("currentColor") ? style.getOrDefault("color", "#000") : paint;
    Map<String, Object> mark = new LinkedHashMap<>(Map.of("kind", kind, "x", xs, "y", ys));
    mark.put("colour", colour.length() == 4 ? colour.replaceAll("\\w", "$0$0") : colour);
    mark.put("opacity", number(style, "opacity", 1));
    mark.put("clip", clip);
    marks.add(mark);
    return mark;
  }

  private static double number(Element element, String attribute) {
    return numbers(element.getAttribute(attribute)).stream().findFirst().orElse(0.0);
  }

  private static double number(Map<String, String> style, String property, double otherwise) {
    return numbers(style.getOrDefault(property, "")).stream().findFirst().orElse(otherwise);
  }
}
