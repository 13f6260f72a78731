package org.splinecheck.io.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.splinecheck.engine.SplineCheck;
import org.yaml.snakeyaml.Yaml;

class StudyReaderTest {
  private static final Path ROOT = Path.of("../..");

  @Test
  void theExamplesAreSound() throws IOException {
    SplineCheck engine = SplineCheck.create();
    try (Stream<Path> files = Files.list(ROOT.resolve("examples/studies"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
          .hasSizeGreaterThan(10)
          .allSatisfy(
              file ->
                  assertThat(
                          new StudyReader(file, List.of(), folders -> engine, Map.of())
                              .study()
                              .replications())
                      .isGreaterThan(100));
    }
  }

  @Test
  void theSchemaHasEveryKey() throws IOException {
    Map<String, Map<String, Object>> schema =
        new Yaml().load(Files.readString(ROOT.resolve("schemas/study.schema.json")));
    assertThat(schema.get("properties")).containsOnlyKeys(StudyReader.keys());
  }
}
