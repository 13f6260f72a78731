package org.splinecheck.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;

/** The values of a plugin's options, checked against its declarations. */
public final class Options {
  /** No values at all. */
  public static final Options NONE = new Options(Map.of());

  private final Map<String, Object> values;

  private Options(Map<String, Object> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /**
   * Reads a plugin's options from text, and fills in the defaults.
   *
   * @throws InputException if a name is unknown or a value is not allowed
   */
  public static Options parse(Plugin plugin, Map<String, String> given) {
    List<String> names = plugin.options().stream().map(option -> option.name()).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw new InputException(
            plugin.name()
                + " has no option '"
                + name
                + "'. "
                + (names.isEmpty() ? "It takes none." : "Use: " + String.join(", ", names) + "."));
      }
    }
    Map<String, Object> values = new LinkedHashMap<>();
    for (Option<?> option : plugin.options()) {
      String text = given.get(option.name());
      if (text == null) {
        option.defaultValue().ifPresent(value -> values.put(option.name(), value));
        continue;
      }
      try {
        values.put(option.name(), option.parse(text));
      } catch (IllegalArgumentException e) {
        throw new InputException(
            "The option "
                + option.name()
                + " of "
                + plugin.name()
                + " must be "
                + option.type()
                + ", not '"
                + text
                + "'.",
            e);
      }
    }
    return new Options(values);
  }

  /** Returns an option's value, if it was given or has a default. */
  public <T> Optional<T> find(Option<T> option) {
    Object value = values.get(option.name());
    return value == null ? option.defaultValue() : Optional.of(option.parse(value.toString()));
  }

  /**
   * Returns an option's value.
   *
   * @throws InputException if it was not given and has no default
   */
  public <T> T get(Option<T> option) {
    return find(option)
        .orElseThrow(
            () ->
                new InputException(
                    "The option "
                        + option.name()
                        + " is needed ("
                        + option.help()
                        + "). Add it as NAME:"
                        + option.name()
                        + "=VALUE."));
  }

  /** Returns these values with one more, such as a default that depends on the data. */
  public <T> Options with(Option<T> option, T value) {
    Map<String, Object> more = new LinkedHashMap<>(values);
    more.put(option.name(), value);
    return new Options(more);
  }

  /** Returns the values by name. */
  public Map<String, Object> asMap() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options options && values.equals(options.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
