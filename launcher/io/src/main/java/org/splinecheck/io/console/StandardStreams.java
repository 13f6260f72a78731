package org.splinecheck.io.console;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Function;
import org.splinecheck.api.InputException;
import org.splinecheck.io.output.Safe;

/** Standard output and standard error, in UTF-8. */
public final class StandardStreams {
  private final OutputStream out;
  private final PrintStream err;

  /** Writes to these streams, which stay open. */
  public StandardStreams(OutputStream out, OutputStream err) {
    this.out = out;
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
  }

  /** Returns standard error, for a progress bar. */
  public PrintStream err() {
    return err;
  }

  /** Returns text with whatever could rewrite a terminal's screen spelled out. */
  public static String printable(String text) {
    return Safe.line(text);
  }

  /** Writes to standard output. */
  public void print(Content content) {
    try {
      Writer writer =
          new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
      content.writeTo(writer);
      writer.flush();
    } catch (IOException e) {
      // A reader such as head may stop early, and that is no failure.
      if (!isClosedPipe(e)) {
        throw new InputException(
            "Standard output could not be written: " + e.getMessage() + ". Send it elsewhere.", e);
      }
    }
  }

  /**
   * Java hides the error's number, and gives only the system's words for it, in the user's
   * language. So this breaks a pipe of its own, and compares the words.
   */
  private static boolean isClosedPipe(IOException failure) {
    String words = String.valueOf(failure.getMessage());
    if (File.separatorChar == '\\') {
      // On Windows a Java Pipe is a pair of sockets, whose words are others.
      return words.toLowerCase(Locale.ROOT).contains("pipe");
    }
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return words.equals(broken.getMessage());
    }
  }

  /** Writes a warning to standard error. */
  public void warn(String message) {
    err.println("warning: " + Safe.line(message));
  }

  /** Writes an error, of one line or several, to standard error. */
  public void error(String message) {
    err.println("error: " + Safe.lines(message));
  }

  /**
   * Writes a failure as an error, and returns the status that it calls for.
   *
   * @param unforeseen words a failure whose own message is not meant for the user
   */
  public ExitStatus fail(Throwable failure, Function<Throwable, String> unforeseen) {
    error(
        ExitStatus.isForeseen(failure)
            ? String.valueOf(failure.getMessage())
            : unforeseen.apply(failure));
    return ExitStatus.of(failure);
  }
}
