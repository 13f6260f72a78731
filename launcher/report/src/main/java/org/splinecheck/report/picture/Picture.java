package org.splinecheck.report.picture;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Lays a report's verdict and its figures of the fit out on pages, as a browser would. It reads the
 * report itself, so that R's plot and the report cannot come to differ.
 */
public final class Picture {
  private static final double WIDTH = 760;
  private static final double COLUMN = 390;
  private static final double FULL = 1000;
  private static final double LINE = 17;
  private static final double TEXT = 12;

  /** The client sets the text, so its width is an estimate. */
  private static final double LETTER = 6.6;

  private final Styles styles;
  private final List<Map<String, Object>> pages = new ArrayList<>();
  private Canvas canvas;
  private double y;
  private boolean isPastTheFit;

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
    picture.place(page, 0);
    picture.turn();
    return picture.pages;
  }

  private void turn() {
    pages.add(Map.of("width", WIDTH, "height", y + 4, "marks", canvas.marks()));
    canvas = new Canvas(styles);
    y = 0;
  }

  private void place(Element element, double x) {
    List<Element> children = Canvas.children(element);
    String text = element.getTextContent().strip();
    isPastTheFit |= Styles.is(element, "h2") && text.equals("Null distributions");
    if (isPastTheFit) {
      return;
    }
    if (Styles.is(element, ".group") && y > FULL / 2) {
      turn();
    }
    if (Styles.is(element, ".verdict")) {
      paragraph(children.get(0).getTextContent(), x, true);
    } else if (Styles.is(element, ".panel") || Styles.is(element, "h3")) {
      paragraph(text, Styles.is(element, "h3") ? x : x + 56, true);
    } else if (Styles.is(element, "figcaption")) {
      paragraph(text, x, false);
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
      if (y > FULL) {
        turn();
      }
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
      double width = 45 + LETTER * label.length();
      if (x > left && x + width > WIDTH) {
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

  private void paragraph(String text, double x, boolean bold) {
    int room = (int) ((WIDTH - x) / LETTER);
    for (String rest = text.strip(); !rest.isEmpty(); y += LINE) {
      int space = rest.lastIndexOf(' ', room);
      int end = rest.length() <= room || space <= 0 ? rest.length() : space;
      canvas.text(rest.substring(0, end), x, y + 13, TEXT).put("bold", bold);
      rest = rest.substring(end).strip();
    }
    y += 6;
  }
}
