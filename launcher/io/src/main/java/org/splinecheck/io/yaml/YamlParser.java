package org.splinecheck.io.yaml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.splinecheck.api.InputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.reader.UnicodeReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses a file into a tree of nodes, within limits. No object is ever built from a tag. */
final class YamlParser {
  static final int MAX_BYTES = 1 << 20;
  static final int MAX_DEPTH = 20;
  static final int MAX_ALIASES = 1000;
  static final int MAX_VALUES = 200_000;

  private final Path file;
  private int values;

  private YamlParser(Path file) {
    this.file = file;
  }

  static Node parse(Path file) {
    YamlParser parser = new YamlParser(file);
    Node root = parser.compose(parser.text());
    parser.measure(root, 0);
    return root;
  }

  private String text() {
    if (Files.isDirectory(file)) {
      throw new InputException("'" + file + "' is a folder. Name a YAML file in it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(file + " is over the limit of 1 MB for YAML. Split it.");
      }
      StringWriter text = new StringWriter();
      new UnicodeReader(new ByteArrayInputStream(bytes)).transferTo(text);
      return text.toString();
    } catch (NoSuchFileException e) {
      throw new InputException(
          "The file '" + file + "' does not exist. Check its name and folder.", e);
    } catch (CharacterCodingException e) {
      throw new InputException(file + " is not UTF-8 text. Save it as UTF-8.", e);
    } catch (IOException e) {
      throw new InputException(
          "The file '" + file + "' could not be read. Check its permissions.", e);
    }
  }

  private Node compose(String text) {
    LoaderOptions limits = new LoaderOptions();
    limits.setNestingDepthLimit(MAX_DEPTH);
    limits.setMaxAliasesForCollections(MAX_ALIASES);
    ParserImpl parser = new ParserImpl(new StreamReader(text), limits);
    try {
      Node root = new Composer(parser, new Resolver(), limits).getSingleNode();
      if (root == null) {
        throw new InputException(file + " is empty. Start it with 'schema_version: 1'.");
      }
      return root;
    } catch (MarkedYAMLException e) {
      Mark context = e.getContextMark();
      String within =
          context == null || e.getContext() == null
              ? ""
              : " (" + e.getContext() + ", from line " + (context.getLine() + 1) + ")";
      throw refusal(
          e.getProblemMark().getLine() + 1,
          "This is not valid YAML: "
              + e.getProblem()
              + within
              + (e.getProblem().contains("escape")
                  ? ". Put single quotes around text with a backslash, such as a Windows path."
                  : ". Indent with spaces, and quote text that holds ': ' or starts with a symbol."));
    } catch (ReaderException e) {
      int at = Math.max(0, text.indexOf(e.getCodePoint()));
      throw refusal(
          1 + (int) text.chars().limit(at).filter(c -> c == '\n').count(),
          "YAML does not allow the control character here. Remove it.");
    } catch (YAMLException e) {
      throw new InputException(file + " is past a limit. " + limits(), e);
    }
  }

  /** Walks the tree as its reader will, so that aliases can neither loop nor multiply. */
  private void measure(Node node, int depth) {
    int line = node.getStartMark().getLine() + 1;
    if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
      throw refusal(line, "The file is past a limit. " + limits());
    }
    if (!node.getTag().startsWith(Tag.PREFIX)) {
      throw refusal(line, "The tag " + node.getTag() + " means nothing here. Quote the text.");
    }
    for (Node child : children(node)) {
      measure(child, depth + 1);
    }
  }

  private static List<Node> children(Node node) {
    if (node instanceof MappingNode mapping) {
      return mapping.getValue().stream()
          .flatMap(entry -> Stream.of(entry.getKeyNode(), entry.getValueNode()))
          .toList();
    }
    return node instanceof SequenceNode sequence ? sequence.getValue() : List.of();
  }

  private static String limits() {
    return "Keep to "
        + MAX_DEPTH
        + " levels of nesting, "
        + MAX_ALIASES
        + " aliases, and "
        + MAX_VALUES
        + " values with the aliases written out.";
  }

  private InputException refusal(int line, String message) {
    return new InputException(file + ", line " + line + ": " + message);
  }
}
