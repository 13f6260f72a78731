package org.splinecheck.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.options.ReadOptions;

/** Opens a file, or a folder of files. Their content says whether they are Parquet or text. */
final class RowSources {
  private RowSources() {}

  static RowSource open(SparkSession spark, String location, ReadOptions options) {
    try {
      Path path = new Path(location);
      FileSystem system = path.getFileSystem(spark.sessionState().newHadoopConf());
      List<FileStatus> files = new ArrayList<>();
      list(system, system.getFileStatus(path), files);
      if (files.isEmpty()) {
        throw new InputException(
            "There are no data in '"
                + location
                + "'. Name a Parquet or CSV file, or their folder.");
      }
      files.sort(Comparator.comparing(file -> file.getPath().toString()));
      if (!isParquet(system, files.get(0))) {
        return new TextSource(spark, files, options);
      }
      if (options.lines() != null) {
        throw new InputException("Parquet files have no lines. Leave out 'lines'.");
      }
      return new DatasetSource(
          ParquetFiles.read(spark, system.makeQualified(path), files), options);
    } catch (FileNotFoundException e) {
      throw new InputException(
          "There is no data file '" + location + "'. Check its name and folder.", e);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          "'"
              + location
              + "' could not be read: "
              + e.getMessage()
              + ". Check its name and permissions.",
          e);
    }
  }

  /** Like Spark, passes over markers such as {@code _SUCCESS}, hidden files and empty ones. */
  private static void list(FileSystem system, FileStatus entry, List<FileStatus> files)
      throws IOException {
    if (entry.isDirectory()) {
      for (FileStatus child : system.listStatus(entry.getPath())) {
        String name = child.getPath().getName();
        if (!name.startsWith(".") && (!name.startsWith("_") || name.contains("="))) {
          list(system, child, files);
        }
      }
    } else if (entry.getLen() > 0) {
      files.add(entry);
    }
  }

  /** A header may start with PAR1 too, but no text ends with it as well. */
  private static boolean isParquet(FileSystem system, FileStatus file) throws IOException {
    try (InputStream in = system.open(file.getPath())) {
      if (file.getLen() < 8 || !isMark(in)) {
        return false;
      }
      in.skipNBytes(file.getLen() - 8);
      return isMark(in);
    }
  }

  private static boolean isMark(InputStream in) throws IOException {
    return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).equals("PAR1");
  }
}
