package org.splinecheck.io.job;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.Input;
import org.splinecheck.io.input.TableReader;

/** Reads the data of some analyses, once for all those that read it alike. */
public final class Tables {
  private final InputStream stdin;
  private final boolean rereadsStdin;
  private final List<Read> inputs = new ArrayList<>();
  private byte @Nullable [] kept;

  private record Read(Job job, Input input) {}

  /** Prepares to read for these analyses. */
  public Tables(InputStream stdin, List<Job> jobs) {
    this.stdin = stdin;
    this.rereadsStdin =
        jobs.size() > 1
            && jobs.stream().filter(Tables::isPiped).map(Job::read).distinct().count() > 1;
  }

  /** Returns the data of one of them. */
  public Input of(Job job) {
    // A search, not a map: hashing a record for the first time would cost a short run 40 ms.
    for (Read earlier : inputs) {
      if (earlier.job().data().equals(job.data()) && earlier.job().read().equals(job.read())) {
        return earlier.input();
      }
    }
    Input input =
        isPiped(job)
            ? TableReader.read(stream(), job.read())
            : TableReader.read(job.data(), job.read());
    inputs.add(new Read(job, input));
    return input;
  }

  private static boolean isPiped(Job job) {
    return job.data().equals(Job.STANDARD_INPUT);
  }

  private InputStream stream() {
    if (!rereadsStdin) {
      return stdin;
    }
    try {
      if (kept == null) {
        kept = stdin.readAllBytes();
      }
      return new ByteArrayInputStream(kept);
    } catch (IOException e) {
      throw new InputException("Standard input could not be read. Save the data as a file.", e);
    }
  }
}
