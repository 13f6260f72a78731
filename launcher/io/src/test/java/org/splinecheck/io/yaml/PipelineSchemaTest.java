package org.splinecheck.io.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.splinecheck.engine.SplineCheck;
import org.yaml.snakeyaml.Yaml;

class PipelineSchemaTest {
  private static final Path ROOT = Path.of("../..");

  private static List<String> keys(String path) throws IOException {
    // JSON is YAML too.
    Map<?, ?> node =
        new Yaml().load(Files.readString(ROOT.resolve("schemas/pipeline.schema.json")));
    for (String step : path.split("/", -1)) {
      node = (Map<?, ?>) node.get(step);
    }
    return node.keySet().stream().map(Object::toString).toList();
  }

  @Test
  void theSchemaHasTheReadersKeys() throws IOException {
    assertThat(keys("properties")).hasSameElementsAs(PipelineReader.AT_TOP);
    assertThat(keys("definitions/analysis/properties"))
        .hasSameElementsAs(PipelineReader.IN_ANALYSIS);
    assertThat(keys("definitions")).containsAll(PipelineReader.SHARED);
  }

  @Test
  void theExampleIsValid() {
    Path example = ROOT.resolve("examples/pipeline.yaml");
    assertThat(PipelineFile.read(example, List.of(), SplineCheck::create).jobs()).hasSize(4);
  }
}
