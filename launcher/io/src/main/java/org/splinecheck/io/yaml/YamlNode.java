package org.splinecheck.io.yaml;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.splinecheck.api.InputException;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A value in a YAML file. Scalars stay text, so {@code no} and {@code 007} are what was written.
 * Asking for the wrong shape notes a mistake in the file, and gives an empty answer.
 */
public final class YamlNode {
  private final YamlFile file;
  private final String name;
  private final Node start;
  private final Node node;

  YamlNode(YamlFile file, String name, Node start, Node node) {
    this.file = file;
    this.name = name;
    this.start = start;
    this.node = node;
  }

  /** Returns the line of its key, or of the value itself in a list. */
  public int line() {
    return start.getStartMark().getLine() + 1;
  }

  /** Notes a mistake on its line. */
  public void mistake(String message) {
    file.mistake(line(), message);
  }

  /** Returns what a step gives, or notes its {@link InputException} as a mistake on this line. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException | InvalidPathException e) {
      mistake(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** Returns whether it is a mapping. */
  public boolean isMapping() {
    return node instanceof MappingNode;
  }

  /** Returns whether it is a list. */
  public boolean isList() {
    return node instanceof SequenceNode;
  }

  /** Returns whether it is written {@code null} or {@code ~}, which takes back a default. */
  public boolean isNull() {
    return node.getTag().equals(Tag.NULL) && !isBlank();
  }

  private boolean isBlank() {
    return node instanceof ScalarNode scalar && scalar.getValue().isEmpty();
  }

  /** Returns its text, if it is one value. */
  public Optional<String> text() {
    if (!(node instanceof ScalarNode scalar)) {
      mistake(name + " takes one value, not " + (isList() ? "a list." : "a mapping."));
      return Optional.empty();
    }
    if (isBlank() || isNull()) {
      mistake(name + " has no value. Give one, or remove it.");
      return Optional.empty();
    }
    return Optional.of(scalar.getValue());
  }

  /** Returns its text as read by a function, which refuses it with an {@link InputException}. */
  public <T> Optional<T> as(Function<String, T> reader) {
    return text().flatMap(text -> attempt(() -> reader.apply(text)));
  }

  /** Returns its text as a path, which is relative to the file. */
  public Optional<Path> path() {
    return as(text -> file.path().resolveSibling(text));
  }

  /** Returns the items of a list. Anything else is a list of one. */
  public List<YamlNode> items() {
    return node instanceof SequenceNode list
        ? list.getValue().stream()
            .map(item -> new YamlNode(file, "An item of " + name, item, item))
            .toList()
        : List.of(this);
  }

  /** Returns the entries of a mapping, in order, with those that {@code <<} merges into it. */
  public Map<String, YamlNode> entries() {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    if (!(node instanceof MappingNode mapping)) {
      mistake(name + " must be a mapping, as in {key: value}.");
      return entries;
    }
    for (NodeTuple entry : mapping.getValue()) {
      if (!(entry.getKeyNode() instanceof ScalarNode key)) {
        new YamlNode(file, name, entry.getKeyNode(), node).mistake("A key must be a plain name.");
        continue;
      }
      YamlNode value = new YamlNode(file, key.getValue(), key, entry.getValueNode());
      YamlNode first = entries.putIfAbsent(key.getValue(), value);
      if (first != null) {
        value.mistake(
            "The key '" + value.name + "' is already on line " + first.line() + ". Keep one.");
      }
    }
    YamlNode merged = entries.remove("<<");
    if (merged != null) {
      merged.items().forEach(other -> other.entries().forEach(entries::putIfAbsent));
    }
    return entries;
  }

  /** Returns the value of a key of this mapping, if it has it. */
  public Optional<YamlNode> get(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  /** Does the same, but notes a mistake if the key is absent. */
  public Optional<YamlNode> require(String key) {
    Optional<YamlNode> value = get(key);
    if (value.isEmpty() && isMapping()) {
      mistake(name + " needs the key '" + key + "'. Add it.");
    }
    return value;
  }

  /** Notes a mistake for each key of this mapping that is not one of these. */
  public void allow(Collection<String> keys) {
    for (YamlNode value : entries().values()) {
      if (!keys.contains(value.name)) {
        boolean cutAtComma =
            value.isBlank() && ((MappingNode) node).getFlowStyle() == FlowStyle.FLOW;
        value.mistake(
            "Unknown key '" + value.name + "'. " + KeyHint.of(value.name, keys, cutAtComma));
      }
    }
  }
}
