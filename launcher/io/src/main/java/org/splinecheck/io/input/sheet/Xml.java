package org.splinecheck.io.input.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks the elements of a workbook's part. It goes by local names, which the strict and the
 * transitional form of the format share.
 */
final class Xml implements AutoCloseable {
  private final InputStream in;
  private final XMLStreamReader reader;

  Xml(InputStream in) throws XMLStreamException {
    this.in = in;
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    reader = factory.createXMLStreamReader(in);
  }

  /** Moves to the next element, at any depth. Returns its name, or null once a parent has ended. */
  @Nullable String nextWithin(String parent) throws XMLStreamException {
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return reader.getLocalName();
      }
      if (event == XMLStreamConstants.END_ELEMENT && reader.getLocalName().equals(parent)) {
        return null;
      }
    }
    return null;
  }

  /** Moves to the next element, and returns its name; null at the end of the part. */
  @Nullable String next() throws XMLStreamException {
    return nextWithin("");
  }

  /** Returns an attribute of the element, or "" if it has none. */
  String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean isSet(String name) {
    return attribute(name).equals("1") || attribute(name).equals("true");
  }

  /** Returns the text of an element that has no children. */
  String text() throws XMLStreamException {
    return reader.getElementText();
  }

  /** Returns the runs of text in the element, without the phonetic guides of Japanese. */
  String richText() throws XMLStreamException {
    String parent = reader.getLocalName();
    StringBuilder text = new StringBuilder();
    for (String name; (name = nextWithin(parent)) != null; ) {
      if (name.equals("t")) {
        text.append(text());
      }
      while (name.equals("rPh") && nextWithin(name) != null) {}
    }
    return unescaped(text.toString());
  }

  /** A workbook writes a character that XML cannot hold by its number, as in _x000D_. */
  static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : Pattern.compile("_x(\\p{XDigit}{4})_")
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
