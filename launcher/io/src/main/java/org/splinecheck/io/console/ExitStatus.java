package org.splinecheck.io.console;

import java.nio.file.InvalidPathException;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;

/** How a command ended, from the best to the worst. Every launcher exits with these codes. */
public enum ExitStatus {
  OK(0),
  /** A model was rejected, and the user asked to hear of that. */
  REJECTED(1),
  /** A computation failed, or something that was not foreseen. */
  FAILED(3),
  /** Bad usage or input. It outranks a failure, since the user can mend it. */
  BAD_INPUT(2);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  /** Returns the status that a failure calls for. */
  public static ExitStatus of(Throwable failure) {
    return failure instanceof InputException || failure instanceof InvalidPathException
        ? BAD_INPUT
        : FAILED;
  }

  /** Returns whether a failure's own message is meant for the user. */
  public static boolean isForeseen(Throwable failure) {
    return of(failure) == BAD_INPUT || failure instanceof ComputationException;
  }

  /** Returns the worse of this and another. */
  public ExitStatus worse(ExitStatus other) {
    return compareTo(other) < 0 ? other : this;
  }

  /** Returns the number that the process exits with. */
  public int code() {
    return code;
  }
}
