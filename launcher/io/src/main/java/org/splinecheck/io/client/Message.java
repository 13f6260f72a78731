package org.splinecheck.io.client;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

/**
 * A JSON object from a client. A field that is absent or null is an empty list, and a lone value is
 * a list of one, since R cannot tell those apart. Numbers are Base64 of little-endian doubles.
 */
final class Message {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  private final Map<String, List<Object>> fields = new LinkedHashMap<>();

  static Message parse(String line) {
    try (JsonParser json = JSON.createParser(line)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new IOException("It is no object");
      }
      return object(json);
    } catch (IOException e) {
      throw new InputException("The request is not a whole JSON object. Send it again.", e);
    }
  }

  private static Message object(JsonParser json) throws IOException {
    Message message = new Message();
    while (json.nextToken() != JsonToken.END_OBJECT) {
      List<Object> values = new ArrayList<>();
      message.fields.put(json.currentName(), values);
      json.nextToken();
      read(json, values);
    }
    return message;
  }

  private static void read(JsonParser json, List<Object> into) throws IOException {
    switch (json.currentToken()) {
      case START_OBJECT -> into.add(object(json));
      case START_ARRAY -> {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          read(json, into);
        }
      }
      case VALUE_NULL -> {}
      default -> into.add(json.getText());
    }
  }

  Set<String> keys() {
    return fields.keySet();
  }

  boolean has(String key) {
    return !texts(key).isEmpty();
  }

  List<String> texts(String key) {
    return fields.getOrDefault(key, List.of()).stream().map(Object::toString).toList();
  }

  String text(String key) {
    return has(key) ? texts(key).get(0) : "";
  }

  List<Message> objects(String key) {
    return fields.getOrDefault(key, List.of()).stream().map(Message.class::cast).toList();
  }

  Message object(String key) {
    return has(key) ? objects(key).get(0) : new Message();
  }

  double[] numbers(String key) {
    DoubleBuffer buffer =
        ByteBuffer.wrap(Base64.getDecoder().decode(text(key).replace("\n", "")))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asDoubleBuffer();
    double[] numbers = new double[buffer.remaining()];
    buffer.get(numbers);
    return numbers;
  }

  /** Returns columns, each with a name, and numbers, days, or codes from 0 with their levels. */
  Table table(String key) {
    return Table.of(objects(key).stream().map(Message::column).toList());
  }

  private Column column() {
    if (has("codes")) {
      int[] codes =
          Arrays.stream(numbers("codes")).mapToInt(code -> code >= 0 ? (int) code : -1).toArray();
      return Column.ofText(text("name"), codes, texts("levels"));
    }
    return has("days")
        ? Column.ofDays(text("name"), numbers("days"))
        : Column.ofNumbers(text("name"), numbers("numbers"));
  }
}
