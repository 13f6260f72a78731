package org.splinecheck.engine.wiring;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splinecheck.api.InputException;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Plugin;

/**
 * A plugin with its options.
 *
 * @param name the name that it is bound to
 */
public record Choice<T extends Plugin>(String name, T plugin, Options options) {
  /** Stands for every test that applies. */
  public static final String ALL = "all";

  /** Reads {@code key=value,key=value}. */
  public static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : Splitter.on(',').trimResults().omitEmptyStrings().split(text)) {
      int equals = pair.indexOf('=');
      if (equals <= 0) {
        throw new InputException("Cannot read '" + pair + "'. Write it as name=value.");
      }
      String key = pair.substring(0, equals).strip();
      if (pairs.put(key, pair.substring(equals + 1).strip()) != null) {
        throw new InputException("'" + key + "' is given twice in '" + text + "'. Keep one.");
      }
    }
    return pairs;
  }

  /** Splits {@code lmp,gcv:max-df=1,gml} into one text per plugin. */
  public static List<String> split(String text) {
    List<String> texts = new ArrayList<>();
    for (String piece : Splitter.on(',').trimResults().omitEmptyStrings().split(text)) {
      if (piece.contains("=") && !piece.contains(":") && !texts.isEmpty()) {
        String last = texts.remove(texts.size() - 1);
        texts.add(last + (last.contains(":") ? "," : ":") + piece);
      } else {
        texts.add(piece);
      }
    }
    return texts;
  }

  /** Returns the same plugin with some options, passing over any that it does not have. */
  public Choice<T> with(Map<String, String> given) {
    Map<String, String> own = new LinkedHashMap<>(given);
    own.keySet().retainAll(plugin.options().stream().map(option -> option.name()).toList());
    return new Choice<>(name, plugin, Options.parse(plugin, own));
  }
}
