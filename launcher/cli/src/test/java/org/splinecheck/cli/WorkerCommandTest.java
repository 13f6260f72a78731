package org.splinecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The worker by itself. The R and Python packages test it from their side. */
class WorkerCommandTest {
  private Writer requests;
  private BufferedReader replies;
  private CompletableFuture<Integer> status;
  private Path file;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    file = Cli.write(folder, "lots.csv", Cli.lots());
    Pipe in = Pipe.open();
    Pipe out = Pipe.open();
    requests = Channels.newWriter(in.sink(), UTF_8);
    replies = new BufferedReader(Channels.newReader(out.source(), UTF_8));
    Session session =
        new Session(
            Channels.newInputStream(in.source()),
            Channels.newOutputStream(out.sink()),
            OutputStream.nullOutputStream());
    status = CompletableFuture.supplyAsync(() -> Main.run(session, "worker"));
  }

  @AfterEach
  void endsWithItsInput() throws IOException {
    requests.close();
    assertThat(status.join()).isZero();
  }

  private String ask(String want, String request) throws IOException {
    requests.append("7 " + want + " " + request + "\n").flush();
    String reply = replies.readLine();
    assertThat(reply).startsWith("7 ").matches("\\p{ASCII}*");
    return reply.substring(2);
  }

  private String request() {
    return "{\"file\": \""
        + file.toString().replace('\\', '/')
        + "\", \"options\": {\"model\": \"y ~ x\", \"test\": [\"lmp\"]}}";
  }

  @Test
  void answersAsTheCommandLineDoesEvenAfterHalfARequest() throws IOException {
    assertThat(Cli.at(ask("result", "{\"file\": \"lo"), "error").toString())
        .contains("not a whole");
    assertThat(Cli.at(ask("result", request()), "json"))
        .isEqualTo(
            Cli.run("test", file, "--model", "y ~ x", "--test", "lmp", "--format", "json").out());
  }

  @Test
  void aPictureHasTheReportsRowsAndLabels() throws IOException {
    List<Map<?, ?>> marks =
        ((List<?>) Cli.at(ask("picture", request()), "pages/0/marks"))
            .stream().<Map<?, ?>>map(mark -> (Map<?, ?>) mark).toList();
    assertThat(marks)
        .anyMatch(mark -> mark.get("kind").equals("dots") && ((List<?>) mark.get("x")).size() == 48)
        .anyMatch(mark -> mark.get("kind").equals("lines") && mark.get("colour").equals("#0072b2"))
        .anyMatch(mark -> "y".equals(mark.get("text")));
  }
}
