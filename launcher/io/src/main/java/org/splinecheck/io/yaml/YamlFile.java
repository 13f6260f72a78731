package org.splinecheck.io.yaml;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.splinecheck.api.InputException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;

/**
 * A YAML file, and the mistakes found in it so far. Read all of {@link #root}, and then call {@link
 * #finish}, so that the user hears of every mistake at once.
 */
public final class YamlFile {
  /** The key of the file's version. */
  public static final String VERSION_KEY = "schema_version";

  private static final int MISTAKES_SHOWN = 100;

  private record Mistake(int line, String message) {}

  private final Path path;
  private final Node root;
  private final Set<Mistake> mistakes = new LinkedHashSet<>();

  private YamlFile(Path path, Node root) {
    this.path = path;
    this.root = root;
  }

  /**
   * Parses a file, and checks its {@code schema_version}, which is 1 if it is left out.
   *
   * @throws InputException if it is no YAML mapping, is past a limit, or is of a later version
   */
  public static YamlFile read(Path path) {
    Node root = YamlParser.parse(path);
    if (!(root instanceof MappingNode)) {
      throw new InputException(
          path
              + " holds no 'key: value' lines. Name a YAML file; data files go to 'splinecheck test'.");
    }
    YamlFile file = new YamlFile(path, root);
    file.root().get(VERSION_KEY).ifPresent(file::checkVersion);
    return file;
  }

  private void checkVersion(YamlNode node) {
    String text = node.text().orElse("1");
    if (!text.matches("[1-9][0-9]*(\\.0)?")) {
      node.mistake("schema_version must be 1, not '" + text + "'.");
    } else if (!text.matches("1(\\.0)?")) {
      // The other keys may mean anything in that version, so they are not judged.
      throw new InputException(
          where(node.line())
              + ": schema_version "
              + text
              + " is newer than this splinecheck, which reads version 1. Upgrade splinecheck.");
    }
  }

  /** Returns the mapping at the top. */
  public YamlNode root() {
    return new YamlNode(this, "The file", root, root);
  }

  /** Returns the file's path. */
  public Path path() {
    return path;
  }

  /** Returns a place for messages, such as {@code study.yaml, line 4}. */
  public String where(int line) {
    return path + ", line " + line;
  }

  void mistake(int line, String message) {
    mistakes.add(new Mistake(line, message));
  }

  /** Returns how many mistakes have been noted so far. */
  public int mistakeCount() {
    return mistakes.size();
  }

  /**
   * Ends the reading.
   *
   * @throws InputException if there were mistakes; it lists them in order, each with its line
   */
  public void finish() {
    if (mistakes.isEmpty()) {
      return;
    }
    String list =
        mistakes.stream()
            .sorted(Comparator.comparingInt(Mistake::line))
            .limit(MISTAKES_SHOWN)
            .map(mistake -> "line " + mistake.line() + ": " + mistake.message())
            .collect(Collectors.joining("\n"));
    throw new InputException(
        mistakes.size() == 1
            ? path + ", " + list
            : path
                + " has "
                + mistakes.size()
                + " mistakes:\n"
                + list
                + (mistakes.size() > MISTAKES_SHOWN ? "\n..." : ""));
  }
}
