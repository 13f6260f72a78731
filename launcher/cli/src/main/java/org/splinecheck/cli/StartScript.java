package org.splinecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.Properties;

/** What the script that started this JVM asks of it, through system properties. */
record StartScript(Properties properties) {
  /**
   * Returns the arguments. PowerShell's script gives them as Base64, each ended by a NUL, since a
   * command line on Windows does not carry all text whole.
   */
  String[] arguments(String[] given) {
    String encoded = properties.getProperty("splinecheck.arguments");
    if (encoded == null) {
      return given;
    }
    String[] words = new String(Base64.getDecoder().decode(encoded), UTF_8).split("\0", -1);
    return Arrays.copyOf(words, words.length - 1);
  }

  /**
   * Returns the status to exit with. A JVM that cannot start exits 1, so a script names another
   * status for a rejection, and turns that back into 1.
   */
  int status(int status) {
    return status == 1
        ? Integer.parseInt(properties.getProperty("splinecheck.rejected", "1"))
        : status;
  }

  /**
   * Ends this JVM soon after its script is killed, which is a signal that no script can pass on.
   */
  void tie() {
    if (properties.containsKey("splinecheck.tied")) {
      new Watch().start();
    }
  }

  private static final class Watch extends Thread {
    private static final int KILLED = 128 + 9;

    Watch() {
      super("script-watch");
      setDaemon(true);
    }

    @Override
    public void run() {
      Optional<ProcessHandle> script = ProcessHandle.current().parent();
      try {
        while (script.isPresent()) {
          Thread.sleep(500);
          // An orphan gets another parent at once, but a dead process seems alive until reaped.
          Optional<ProcessHandle> parent = ProcessHandle.current().parent();
          if (parent.isPresent() && parent.get().pid() != script.get().pid()) {
            System.exit(KILLED);
          }
        }
      } catch (InterruptedException e) {
        interrupt();
      }
    }
  }
}
