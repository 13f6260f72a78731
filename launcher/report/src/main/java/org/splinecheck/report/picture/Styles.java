package org.splinecheck.report.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/** As much of CSS as the charts use: tags, classes and descendants. */
final class Styles {
  private static final Pattern RULE = Pattern.compile("([^{}]+)\\{([^{}]*)}");

  private record Rule(List<String> selector, String declarations) {}

  private final List<Rule> rules = new ArrayList<>();

  Styles(String sheet) {
    Matcher rule = RULE.matcher(sheet.replaceAll("(?s)/\\*.*?\\*/", "").split("@", 2)[0]);
    while (rule.find()) {
      for (String selector : rule.group(1).split(",", -1)) {
        rules.add(new Rule(List.of(selector.strip().split("\\s+", -1)), rule.group(2)));
      }
    }
    rules.sort(Comparator.comparingInt(Styles::specificity));
  }

  private static int specificity(Rule rule) {
    return rule.selector().stream().mapToInt(part -> part.startsWith(".") ? 10 : 1).sum();
  }

  /** Returns an element's properties, over those that it inherits. */
  Map<String, String> of(Element element, Map<String, String> inherited) {
    Map<String, String> style = new HashMap<>(inherited);
    for (Rule rule : rules) {
      if (selects(rule.selector(), element)) {
        for (String declaration : rule.declarations().split(";", -1)) {
          String[] parts = declaration.split(":", 2);
          if (parts.length == 2) {
            style.put(parts[0].strip(), parts[1].strip());
          }
        }
      }
    }
    return style;
  }

  private static boolean selects(List<String> selector, Element element) {
    int part = selector.size() - 1;
    if (!is(element, selector.get(part--))) {
      return false;
    }
    for (Element at = element; part >= 0 && at.getParentNode() instanceof Element up; at = up) {
      part -= is(up, selector.get(part)) ? 1 : 0;
    }
    return part < 0;
  }

  /** Returns whether an element has a tag, or a class that is written with its dot. */
  static boolean is(Element element, String name) {
    return name.startsWith(".")
        ? (" " + element.getAttribute("class") + " ").contains(" " + name.substring(1) + " ")
        : element.getTagName().equals(name);
  }
}
