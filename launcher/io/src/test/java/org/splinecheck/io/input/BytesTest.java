package org.splinecheck.io.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinecheck.io.input.Reads.messages;
import static org.splinecheck.io.input.Reads.read;
import static org.splinecheck.io.input.Reads.show;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinecheck.api.Table;
import org.splinecheck.io.input.bytes.GzipStream;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.Limits;

class BytesTest {
  private static final String TEXT = "Härte €,y\n1,2\n";
  private static final String SHOWN = "Härte €: 1 / y: 2";
  private static final byte[] BYTES = TEXT.getBytes(StandardCharsets.UTF_8);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAByteOrderMark(String charset) {
    assertThat(show(read(("\ufeff" + TEXT).getBytes(Charset.forName(charset))))).isEqualTo(SHOWN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void detectsAnEncodingWithNoMark(String charset) {
    assertThat(show(read(TEXT.getBytes(Charset.forName(charset))))).isEqualTo(SHOWN);
  }

  @Test
  void obeysTheEncodingOrNamesTheLine() {
    assertThat(
            show(read("доза,y\n1,2".getBytes(Charset.forName("windows-1251")), "encoding=cp1251")))
        .isEqualTo("доза: 1 / y: 2");
    for (String header : List.of("x,y\n0,0\n", "x,y\n\"0\",0\n")) {
      byte[] late = (header + Reads.rows(20_000) + "ä,1\n").getBytes(StandardCharsets.ISO_8859_1);
      assertThatThrownBy(() -> read(late, "encoding=utf-8"))
          .hasMessageContaining("Line 20003 is not valid UTF-8");
      assertThat(messages(read(late))).singleElement().asString().contains("Windows-1252");
    }
  }

  @Test
  void hashesTheRawBytes(@TempDir Path folder) throws Exception {
    byte[] plain = ("x,y\n" + Reads.rows(50_000)).getBytes(StandardCharsets.UTF_8);
    for (byte[] bytes : List.of(plain, Arrays.copyOf(plain, 1 << 17), Reads.gzip(plain))) {
      Input input =
          TableReader.read(Files.write(folder.resolve("data"), bytes), ReadOptions.DETECT);
      assertThat(input.sha256())
          .isEqualTo(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
    }
  }

  @Test
  void readsEveryMemberOfAGzipFile() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(Reads.gzip(BYTES));
    joined.write(Reads.gzip("3,4\n".getBytes(StandardCharsets.UTF_8)));
    assertThat(show(read(joined.toByteArray()))).isEqualTo("Härte €: 1 3 / y: 2 4");
  }

  /** Members of many lengths end at every place in the buffer, and some are empty. */
  @Test
  void findsTheEndOfManyMembers() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(Reads.gzip(BYTES));
    for (int member = 0; member < 4000; member++) {
      joined.write(Reads.gzip(Reads.rows(member % 9).getBytes(StandardCharsets.UTF_8)));
    }
    InputStream trickle =
        new FilterInputStream(new ByteArrayInputStream(joined.toByteArray())) {
          private int turn;

          @Override
          public int read(byte[] into, int from, int length) throws IOException {
            return super.read(into, from, Math.min(length, 1 + turn++ % 97));
          }
        };
    assertThat(new GzipStream(trickle).readAllBytes())
        .isEqualTo(
            new GZIPInputStream(new ByteArrayInputStream(joined.toByteArray())).readAllBytes());
  }

  @Test
  void refusesAGzipFileThatIsCutShort() throws IOException {
    for (String header : List.of("x,y\n", "x,y\n\"0\",0\n")) {
      byte[] whole = Reads.gzip((header + Reads.rows(50_000)).getBytes(StandardCharsets.UTF_8));
      assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2)))
          .hasMessageContaining("cut short");
    }
  }

  @Test
  void refusesAGzipFileThatIsCutInALaterMemberOrHasTextAppended(@TempDir Path folder)
      throws IOException {
    byte[] member = Reads.gzip(BYTES);
    List<byte[]> tails = new ArrayList<>(List.of("3,4\n".getBytes(StandardCharsets.UTF_8)));
    for (int length = 1; length < member.length; length++) {
      tails.add(Arrays.copyOf(member, length));
    }
    for (byte[] tail : tails) {
      Path file = Files.write(folder.resolve("a.gz"), Bytes.concat(member, tail));
      assertThatThrownBy(() -> TableReader.read(file, ReadOptions.DETECT))
          .hasMessageContaining("a.gz");
    }
  }

  @Test
  void readsAGzipFileThatIsPadded() throws IOException {
    for (byte[] tail : List.of(new byte[1], new byte[100_000], new byte[] {'\r', '\n'})) {
      byte[] padded = Bytes.concat(Reads.gzip(BYTES), tail);
      assertThat(Reads.show(read(padded))).isEqualTo(Reads.show(read(BYTES)));
      assertThatThrownBy(() -> read(Bytes.concat(padded, Reads.gzip(BYTES))))
          .hasMessageContaining("appended");
    }
  }

  @Test
  void refusesWhatIsNoTable(@TempDir Path folder) {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> read(noise)).hasMessageContaining("binary");
    assertThatThrownBy(() -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae1")))
        .hasMessageContaining(".xls");
    assertThatThrownBy(() -> read(BYTES, "sheet=1")).hasMessageContaining("--sheet");
    assertThatThrownBy(() -> TableReader.read(folder, ReadOptions.DETECT))
        .hasMessageContaining("folder");
    assertThatThrownBy(() -> TableReader.read(folder.resolve("no.csv"), ReadOptions.DETECT))
        .hasMessageContaining("no.csv' does not exist");
  }

  @Test
  void limitsLinesAndColumns() {
    String digits = "1".repeat(3 * Limits.LINE_LENGTH);
    String rows = "x,y¶" + Reads.rows(500);
    assertThatThrownBy(() -> read("x,y¶" + digits))
        .hasMessageContaining("Line 2 is longer than the limit");
    assertThatThrownBy(() -> read(rows + digits))
        .hasMessageContaining("Line 502 is longer than the limit");
    assertThatThrownBy(() -> read(rows + "\"" + digits))
        .hasMessageContaining("Line 502 is longer than the limit");
    assertThatThrownBy(() -> read("1,".repeat(Limits.COLUMNS) + "1"))
        .hasMessageContaining("16384 columns");
    assertThat(read("5,".repeat(Limits.COLUMNS - 1) + "5").table().columns())
        .hasSize(Limits.COLUMNS);
  }

  @Test
  void limitsLevelsOnlyWhereTheyAreUsed() {
    StringBuilder text = new StringBuilder("id,y\n");
    for (int row = 0; row <= Limits.LEVELS; row++) {
      text.append("s").append(row).append(",1\n");
    }
    Table table = read(text.toString()).table();
    assertThat(table.column("y").numbers()).hasSize(Limits.LEVELS + 1);
    assertThatThrownBy(table.column("id")::numbers).hasMessageContaining("100000 levels");
    assertThat(read(text.toString(), "by=id").table().column("id").label(Limits.LEVELS))
        .isEqualTo("s100000");
  }

  @Test
  void limitsTheUnpackedSize() throws IOException {
    byte[] packed =
        Reads.gzip(
            ("x,y\n1,2\n" + (" ".repeat(9999) + "\n").repeat(3500))
                .getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> read(packed)).hasMessageContaining("200 times its size");
    assertThatThrownBy(() -> Limits.checkUnpacked(5L << 30, 2L << 30))
        .hasMessageContaining("4 GiB");
  }
}
