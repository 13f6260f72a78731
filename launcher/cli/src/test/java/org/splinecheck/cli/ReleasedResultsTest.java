package org.splinecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that reads a release's JSON or CSV finds the same in today's. */
class ReleasedResultsTest {
  /** Wording, advice and the version may change. */
  private static final Pattern FREE = Pattern.compile("\\b(provenance|warnings|message)\\b");

  /** What depends on how {@code auto} chooses to estimate a p-value. */
  private static final Pattern ESTIMATED =
      Pattern.compile("/(p_\\w+|log10_p|spline_p_value|null|draws|leader)$");

  /** The spline fit's figures, in JSON and in CSV. */
  private static final Pattern FIT = Pattern.compile("/(fit/.*|edf|sigma|max_departure\\w*)$");

  private enum Kept {
    FIELDS,
    STATISTICS,
    TESTS,
    NUMBERS
  }

  /** A line of a release's {@code commands.txt}. */
  private record Command(Path folder, String name, Kept kept, List<String> words) {
    String released(String format) throws IOException {
      return Files.readString(folder.resolve(name + "." + format));
    }

    String today(String format) {
      Stream<String> located = words.stream().map(w -> w.replace("examples/", "../../examples/"));
      Cli cli = Cli.run(Stream.concat(located, Stream.of("--format", format)).toArray());
      assertThat(cli.status()).as(cli.err()).isZero();
      return cli.out();
    }

    boolean keeps(String path) {
      return kept != Kept.FIELDS
          && !FREE.matcher(path).find()
          && (kept != Kept.STATISTICS || !ESTIMATED.matcher(path).find())
          && (kept != Kept.TESTS || !FIT.matcher(path).find());
    }

    @Override
    public String toString() {
      return folder.getFileName() + " " + name;
    }
  }

  static List<Command> commands() throws IOException {
    List<Command> commands = new ArrayList<>();
    try (Stream<Path> releases = Files.list(Path.of("src/test/resources/released"))) {
      for (Path folder : releases.sorted().toList()) {
        for (String line : Files.readAllLines(folder.resolve("commands.txt"))) {
          if (!line.startsWith("#")) {
            List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(line);
            Kept kept = Kept.valueOf(words.get(1).toUpperCase(Locale.ROOT));
            commands.add(new Command(folder, words.get(0), kept, words.subList(2, words.size())));
          }
        }
      }
    }
    return commands;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void keepsTheJson(Command command) throws IOException {
    assertKept(command, json(command.released("json")), json(command.today("json")));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void keepsTheCsv(Command command) throws IOException {
    List<List<String>> released = rows(command.released("csv"));
    List<List<String>> today = rows(command.today("csv"));
    assertThat(today.get(0)).startsWith(released.get(0).toArray(String[]::new));
    if (command.kept() != Kept.FIELDS) {
      assertThat(today).hasSameSizeAs(released);
    }
    assertKept(command, cells(released), cells(today));
  }

  private static void assertKept(
      Command command, Map<String, Object> released, Map<String, Object> today) {
    Map<String, Set<String>> types = types(today);
    types(released)
        .forEach(
            (field, type) -> {
              // A warning may stop being raised.
              if (!field.contains("/warnings/") || types.containsKey("/results/*/warnings/*")) {
                assertThat(types.keySet()).as("%s: the fields", command).contains(field);
                // A default has the type of its option, and any plugin may bring another.
                if (!type.isEmpty() && !field.endsWith("/options/*/default")) {
                  assertThat(types.get(field)).as("%s: %s", command, field).isSubsetOf(type);
                }
              }
            });
    released.forEach(
        (path, value) -> {
          if (!command.keeps(path) || value instanceof Map<?, ?> || value instanceof List<?>) {
            return;
          }
          if (value instanceof Double number && today.get(path) instanceof Double now) {
            // Equal but for rounding, and for where a search stops.
            assertThat(now)
                .as("%s: %s", command, path)
                .isCloseTo(number, within(1e-6 * Math.abs(number) + 1e-12));
          } else {
            assertThat(today.get(path)).as("%s: %s", command, path).isEqualTo(value);
          }
        });
  }

  /** Returns the types, less null, that each field takes in any element of any list. */
  private static Map<String, Set<String>> types(Map<String, Object> values) {
    Map<String, Set<String>> types = new HashMap<>();
    values.forEach(
        (path, value) -> {
          String field =
              path.replaceAll("/\\d+(?=/|$)", "/*").replaceAll("/inputs/.*", "/inputs/*");
          Set<String> seen = types.computeIfAbsent(field, key -> new TreeSet<>());
          if (value != null) {
            seen.add(value.getClass().getSimpleName());
          }
        });
    return types;
  }

  /** Returns all that a document holds, by paths such as {@code /results/0/n}. */
  private static Map<String, Object> json(String text) {
    Map<String, Object> values = new LinkedHashMap<>();
    flatten("", Cli.at("[" + text + "]", "0"), values);
    return values;
  }

  private static void flatten(String path, Object node, Map<String, Object> values) {
    values.put(path, node);
    if (node instanceof Map<?, ?> map) {
      map.forEach((key, value) -> flatten(path + "/" + key, value, values));
    } else if (node instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        flatten(path + "/" + i, list.get(i), values);
      }
    }
  }

  private static List<List<String>> rows(String csv) throws IOException {
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(csv)) {
      return reader.stream().map(CsvRecord::getFields).toList();
    }
  }

  /** Returns the cells, typed as a program would read them, by paths such as {@code /1/n}. */
  private static Map<String, Object> cells(List<List<String>> rows) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int row = 1; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(0).size(); column++) {
        values.put("/" + row + "/" + rows.get(0).get(column), typed(rows.get(row).get(column)));
      }
    }
    return values;
  }

  private static Object typed(String cell) {
    Double number = Doubles.tryParse(cell);
    return switch (cell) {
      case "" -> null;
      case "true", "false" -> Boolean.valueOf(cell);
      default -> number == null ? cell : number;
    };
  }
}
