package org.splinecheck.spark;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.splinecheck.api.InputException;

/** The folder of the results. It must be new, so nothing is ever written over. */
record Destination(String location, Format format) {
  /** The forms of output. */
  enum Format {
    PARQUET,
    CSV
  }

  /** Refuses a folder that exists, or whose files would be read as data by the next run. */
  void check(Configuration hadoop, List<String> inputs) {
    try {
      Path output = new Path(location);
      if (output.getFileSystem(hadoop).exists(output)) {
        throw new InputException(
            "--output '" + location + "' exists, and is never written over. Name a new folder.");
      }
      String real = real(output, hadoop);
      if (isLocal(output.getFileSystem(hadoop)) && !canCreate(new File(real))) {
        throw new InputException(
            "--output '" + location + "' cannot be created. Name a place where you may write.");
      }
      for (String input : inputs) {
        if (real.startsWith(real(new Path(input), hadoop))) {
          throw new InputException(
              "--output '"
                  + location
                  + "' is inside the data, '"
                  + input
                  + "'. Name a folder elsewhere.");
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          "--output '" + location + "' cannot be used: " + e.getMessage() + ". Name another.", e);
    }
  }

  /** Returns the full name with a slash at its end, and with local links followed. */
  private static String real(Path path, Configuration hadoop) throws IOException {
    FileSystem system = path.getFileSystem(hadoop);
    Path full = system.makeQualified(path);
    return (isLocal(system) ? new File(full.toUri().getPath()).getCanonicalPath() : full.toString())
        + "/";
  }

  private static boolean isLocal(FileSystem system) {
    return system.getUri().getScheme().equals("file");
  }

  private static boolean canCreate(File folder) {
    File parent = folder.getParentFile();
    return parent != null
        && (parent.exists() ? parent.isDirectory() && parent.canWrite() : canCreate(parent));
  }

  void write(ResultFrame results) {
    if (format == Format.CSV) {
      results.csv().write().text(location);
    } else {
      results.dataset().write().parquet(location);
    }
  }
}
