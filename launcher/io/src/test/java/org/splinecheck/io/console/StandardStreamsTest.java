package org.splinecheck.io.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;

class StandardStreamsTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReaderThatStopsEarlyIsNoFailure() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      assertThatThrownBy(() -> out.write(1)).isInstanceOf(IOException.class);
      new StandardStreams(out, err).print(writer -> writer.write("results"));
    }
    assertThat(err.size()).isZero();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anyOtherFailureIsReportedWhateverItsWords() {
    StandardStreams streams = new StandardStreams(OutputStream.nullOutputStream(), err);
    assertThatThrownBy(
            () ->
                streams.print(
                    out -> {
                      throw new IOException("No room for pipe.csv");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("No room");
  }

  @Test
  void eachFailureHasItsStatus() {
    StandardStreams streams = new StandardStreams(OutputStream.nullOutputStream(), err);
    assertThat(
            Stream.of(
                    new InputException("a"),
                    new InvalidPathException("b", "c"),
                    new ComputationException("d"),
                    new OutOfMemoryError("e"))
                .map(failure -> streams.fail(failure, e -> "a bug").code()))
        .containsExactly(2, 2, 3, 3);
    assertThat(err.toString(StandardCharsets.UTF_8).lines())
        .containsExactly("error: a", "error: c: b", "error: d", "error: a bug");
    assertThat(ExitStatus.FAILED.worse(ExitStatus.BAD_INPUT).worse(ExitStatus.REJECTED))
        .isEqualTo(ExitStatus.BAD_INPUT);
  }
}
