package org.splinecheck.report.picture;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Lays a report's verdict and its figures of the fit out on pages, as a browser would. It reads the
 * report itself, so that R's plot and the report cannot come to differ.
 */
public final class Picture {
  private static final double WIDTH = 760;
  private static final double COLUMN = 390;
  private static final double FULL = 800;
  private static final double LINE = 17;
  private static final double TEXT = 12;

  /** The client sets the text, so its width is an estimate. */
  private static final double LETTER = 6.6;

  private final Styles styles;
  private final List<Map<String, Object>> pages = new ArrayList<>();
  private Canvas canvas;
  private double y;

  private Picture(Styles styles) {
    this.styles = styles;
    canvas = new Canvas(styles);
  }

  /** Returns each page's {@code width}, {@code height} and {@linkplain Canvas marks}. */
  public static List<Map<String, Object>> pages(String report) {
    Element page;
    try {
      page =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(report)))
              .getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new IllegalStateException("The report is not well-formed", e);
    }
    Picture picture =
        new Picture(new Styles(page.getElementsByTagName("style").item(0).getTextContent()));
    List<Element> groups = all(page, "div", ".group");
    picture.paragraph(Canvas.children(all(page, "div", ".verdict").get(0)).get(0), 0, true);
    if (groups.isEmpty()) {
      picture.placeFirstFigures(all(page, "section", "section").get(0));
    }
    groups.forEach(picture::placeGroup);
    picture.turn();
    return picture.pages;
  }

  private void turn() {
    pages.add(Map.of("width", WIDTH, "height", y + 4, "marks", canvas.marks()));
    canvas = new Canvas(styles);
    y = 0;
  }

  private static List<Element> all(Element page, String tag, String name) {
    NodeList found = page.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength())
        .mapToObj(i -> (Element) found.item(i))
        .filter(element -> Styles.is(element, name))
        .toList();
  }

  /** The figures of the fit are those under the first heading. */
  private void placeFirstFigures(Element section) {
    int headings = 0;
    for (Element part : Canvas.children(section)) {
      headings += Styles.is(part, "h2") ? 1 : 0;
      if (headings == 1) {
        place(part, 0);
      }
    }
  }

  private void placeGroup(Element group) {
    if (y > FULL) {
      turn();
    }
    paragraph(Canvas.children(group).get(0), 0, true);
    place(group, 0);
  }

  private void place(Element element, double x) {
    List<Element> children = Canvas.children(element);
    if (Styles.is(element, ".panel")) {
      paragraph(element, x + 56, true);
    } else if (Styles.is(element, "figcaption") || Styles.is(element, ".aside")) {
      paragraph(element, x, false);
    } else if (Styles.is(element, ".legend")) {
      legend(children, x);
    } else if (Styles.is(element, ".chart")) {
      canvas.draw(element, x, y);
      y += Canvas.numbers(element.getAttribute("viewBox")).get(3);
    } else if (Styles.is(element, ".pairs") || Styles.is(element, ".map")) {
      sideBySide(children, Styles.is(element, ".map") ? WIDTH - 115 : COLUMN);
    } else {
      children.forEach(child -> place(child, x));
    }
  }

  private void sideBySide(List<Element> cells, double second) {
    for (int i = 0; i < cells.size(); i += 2) {
      double top = y;
      place(cells.get(i), 0);
      double bottom = y;
      if (i + 1 < cells.size()) {
        y = top;
        place(cells.get(i + 1), second);
      }
      y = Math.max(y, bottom);
    }
  }

  private void legend(List<Element> keys, double left) {
    double x = left;
    for (Element key : keys) {
      String label = key.getTextContent().strip();
      double width = 52 + LETTER * label.length();
      if (x > left && (left > 0 || x + width > WIDTH)) {
        x = left;
        y += LINE;
      }
      for (Element sample : Canvas.children(key)) {
        canvas.draw(sample, x, y + 3);
      }
      canvas.text(label, x + 33, y + 13, TEXT);
      x += width;
    }
    y += LINE;
  }

  private void paragraph(Element text, double x, boolean bold) {
    int room = (int) ((WIDTH - x) / (bold ? 1.15 * LETTER : LETTER));
    for (String rest = text.getTextContent().strip(); !rest.isEmpty(); y += LINE) {
      int space = rest.lastIndexOf(' ', room);
      int end = rest.length() <= room || space <= 0 ? rest.length() : space;
      canvas.text(rest.substring(0, end), x, y + 13, TEXT).put("bold", bold);
      rest = rest.substring(end).strip();
    }
    y += 6;
  }
}
