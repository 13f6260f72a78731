package org.splinecheck.io.client;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.Map;
import org.splinecheck.io.Results;
import org.splinecheck.io.output.Json;

/** Writes replies. */
public final class Reply {
  private Reply() {}

  /** Returns the command line's JSON. */
  public static String json(Results results) {
    StringWriter json = new StringWriter();
    try {
      results.writeJson(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return json.toString();
  }

  /** Returns an object as one line of ASCII, which a client reads alike in every locale. */
  public static String line(Map<String, ?> fields) {
    StringWriter json = new StringWriter();
    try {
      Json.write(fields, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    StringBuilder line = new StringBuilder();
    json.toString()
        .chars()
        .filter(c -> c != '\n')
        .forEach(
            c -> {
              if (c < 0x80) {
                line.append((char) c);
              } else {
                line.append("\\u").append(HexFormat.of().toHexDigits((char) c));
              }
            });
    return line.toString();
  }
}
