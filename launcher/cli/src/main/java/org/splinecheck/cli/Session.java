package org.splinecheck.cli;

import com.google.common.base.Throwables;
import java.io.Console;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.splinecheck.api.ComputationException;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.console.StandardStreams;

/** What one command has to work with: the standard streams and the engine. */
public final class Session {
  private final InputStream in;
  private final StandardStreams streams;
  private final FutureTask<SplineCheck> engine = new FutureTask<>(() -> SplineCheck.create());

  private final Map<List<Path>, SplineCheck> withPlugins = new HashMap<>();
  private List<String> arguments = List.of();

  /** Creates a session on these streams. */
  public Session(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.streams = new StandardStreams(out, err);
  }

  /** Starts to wire the engine, which takes as long as parsing the arguments and the data. */
  void begin(List<String> arguments) {
    this.arguments = arguments;
    Thread thread = new Thread(engine, "wiring");
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns the engine with its default settings, and with the plugins in these folders too. */
  SplineCheck engine(List<Path> pluginFolders) {
    if (!pluginFolders.isEmpty()) {
      return withPlugins.computeIfAbsent(pluginFolders, folders -> SplineCheck.create(folders));
    }
    engine.run();
    try {
      return engine.get();
    } catch (ExecutionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(cause);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ComputationException("The run was interrupted. Start it again.", e);
    }
  }

  /** Starts to watch some work. Pass the meter to {@link SplineCheck#progress}. */
  Meter meter() {
    return new Meter(streams.err(), Session::isTerminal);
  }

  /** The launch script looks at standard error; Java itself sees only input and output. */
  @SuppressWarnings("SystemConsoleNull") // It can be null on Java 17 and 25.
  private static boolean isTerminal() {
    String told = System.getProperty("splinecheck.terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    Console console = System.console();
    try {
      // From Java 22 there may be a console without a terminal.
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** Returns the command as it would be typed into a POSIX shell. */
  String command() {
    StringBuilder command = new StringBuilder("splinecheck");
    for (String word : arguments) {
      boolean plain = word.matches("[\\w@%+=:,./-]+");
      command.append(' ').append(plain ? word : "'" + word.replace("'", "'\\''") + "'");
    }
    return command.toString();
  }

  InputStream in() {
    return in;
  }

  StandardStreams streams() {
    return streams;
  }
}
