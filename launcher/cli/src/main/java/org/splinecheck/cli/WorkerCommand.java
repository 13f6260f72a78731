package org.splinecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.Results;
import org.splinecheck.io.client.Reply;
import org.splinecheck.io.client.Request;
import org.splinecheck.io.console.ExitStatus;
import org.splinecheck.report.HtmlReport;
import org.splinecheck.report.TextReport;
import org.splinecheck.report.picture.Picture;
import picocli.CommandLine.Command;

/**
 * Serves the R and Python packages until standard input ends. A request is a line of {@code ID WANT
 * JSON}, and its reply a line of {@code ID JSON}. Any line cancels the work in hand, so a client
 * that was interrupted sends an empty one, and passes over replies that bear another ID.
 */
@Command(name = "worker", hidden = true)
final class WorkerCommand implements Callable<Integer> {
  private final Session session;

  /** A report is most often asked for right after its result. */
  private volatile @Nullable Answered last;

  private record Answered(String request, Results results) {}

  WorkerCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(session.in(), UTF_8), 1 << 16);
    Thread busy = null;
    while (true) {
      String line = in.readLine();
      if (busy != null) {
        busy.interrupt();
      }
      if (line == null) {
        return 0;
      }
      String[] words = line.split(" ", 3);
      if (words.length == 3) {
        busy = new Thread(() -> send(words[0], reply(words[1], words[2])), "request");
        busy.setDaemon(true);
        busy.start();
      }
    }
  }

  private String reply(String want, String request) {
    try {
      Results results = results(request, !want.equals("result"));
      Map<String, Object> reply = new LinkedHashMap<>();
      reply.put("json", Reply.json(results));
      switch (want) {
        case "report" -> reply.put("html", HtmlReport.render(results));
        case "picture" -> reply.put("pages", Picture.pages(HtmlReport.render(results)));
        default -> {
          reply.put("text", TextReport.render(results));
          reply.put("warnings", TextReport.warnings(results));
        }
      }
      return Reply.line(reply);
    } catch (RuntimeException | Error e) {
      String message =
          ExitStatus.isForeseen(e) ? String.valueOf(e.getMessage()) : Main.unforeseen(e);
      return Reply.line(Map.of("error", message, "status", ExitStatus.of(e).code()));
    }
  }

  private Results results(String request, boolean mayBeKept) {
    Answered kept = last;
    if (mayBeKept && kept != null && kept.request().equals(request)) {
      return kept.results();
    }
    last = null;
    Results results = new Request(request).run(this::engine);
    last = new Answered(request, results);
    return results;
  }

  private synchronized SplineCheck engine(List<Path> plugins) {
    return session.engine(plugins);
  }

  private synchronized void send(String id, String reply) {
    session.streams().print(out -> out.append(id).append(' ').append(reply).append('\n'));
  }
}
