package org.splinecheck.io.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinecheck.api.Column;
import org.splinecheck.io.input.pieces.RawRows;

class RawRowsTest {
  private static ByteArrayInputStream bytes(String file) {
    return new ByteArrayInputStream(file.replace('¶', '\n').getBytes(StandardCharsets.UTF_8));
  }

  private static Optional<RawRows> open(String file, String... options) throws IOException {
    return RawRows.of(
        bytes(file), Reads.options(options), table -> List.of(table.column("y").name()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Run 4¶¶x,y¶s,V¶1,10¶2,20¶3,30¶¶Checked: yes",
        ",x,y¶0,1,10¶1,2,20¶2,3,30",
        "u,v¶1,2¶3,4¶¶x,y¶1,10¶2,20¶3,30¶Mean,20¶¶a,b¶5,6¶7,8",
        "x,y¶1,10¶2,20¶3,30¶¶u,v¶1,2¶3,4,5¶6,7",
      })
  void agreesWithTheReaderOfWholeFiles(String file) throws IOException {
    Input whole = Reads.using(Reads.read(file), "y");
    RawRows raw = open(file).orElseThrow();
    int y = raw.heading().names().indexOf("y");
    List<String> cells = new ArrayList<>();
    raw.read(bytes(file), 1, true).forEachRemaining(line -> cells.add(line.cells()[y]));
    assertThat(cells).containsExactly("10", "20", "30");
    assertThat(raw.heading().names())
        .isEqualTo(whole.table().columns().stream().map(Column::name).toList());
    assertThat(raw.warnings(List.of("y"))).isEqualTo(whole.warnings());
  }

  @Test
  void aLastPieceMayStartWithTheFooter() throws IOException {
    String footer = "Mean,1500¶Odd,2";
    RawRows raw = open("x,y¶" + Reads.rows(3000) + footer).orElseThrow();
    assertThat(raw.read(bytes(footer), 3002, true)).isExhausted();
  }

  @Test
  void passesOverABareHeaderButNotAFault() throws IOException {
    assertThat(open("x,y¶")).isEmpty();
    assertThatThrownBy(() -> open("x,y¶1,2", "stack=z")).hasMessageContaining("--stack names 'z'");
  }
}
