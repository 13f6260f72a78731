package org.splinecheck.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.catalyst.catalog.ExternalCatalogUtils;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;

/**
 * Reads Parquet files, in the order of their names and then of their rows. Given their folder,
 * Spark would pass over some of them, go by the columns of one, and read {@code lot=007} as 7.
 */
final class ParquetFiles {
  private final SparkSession spark;
  private final int rootDepth;
  private final Map<String, List<DataType>> types = new LinkedHashMap<>();
  private final List<String> folderKeys = new ArrayList<>();
  private final Map<String, String> faults = new HashMap<>();

  private ParquetFiles(SparkSession spark, int rootDepth) {
    this.spark = spark;
    this.rootDepth = rootDepth;
  }

  static TypedRows read(SparkSession spark, Path root, List<FileStatus> files) {
    return new ParquetFiles(spark, root.depth())
        .read(files.stream().map(FileStatus::getPath).toList());
  }

  private TypedRows read(List<Path> files) {
    Map<FileColumns, List<Path>> alike = byColumns(files);
    alike.forEach(this::noteTypes);
    for (Path file : files) {
      for (String key : folders(file, rootDepth).keySet()) {
        if (!folderKeys.contains(key)) {
          folderKeys.add(key);
          types.put(key, List.of(DataTypes.StringType));
        }
      }
    }
    List<Dataset<Row>> parts = new ArrayList<>();
    alike.forEach(
        (columns, paths) -> {
          paths.forEach(file -> noteLacking(file, columns));
          parts.add(part(paths, columns.readable()));
        });
    return new TypedRows(
        parts.stream().reduce(Dataset::union).orElseThrow(),
        List.copyOf(types.keySet()),
        List.of(types.size(), types.size() + 1),
        faults);
  }

  /** Runs a job, since there may be thousands of files. */
  private Map<FileColumns, List<Path>> byColumns(List<Path> files) {
    SerializableConfiguration hadoop =
        new SerializableConfiguration(spark.sessionState().newHadoopConf());
    List<Packed<FileColumns>> found =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(new ArrayList<>(files.stream().map(Path::toString).toList()))
            .map(file -> new Packed<>(FileColumns.of(new Path(file), hadoop.value())))
            .collect();
    Map<FileColumns, List<Path>> alike = new LinkedHashMap<>();
    for (int i = 0; i < files.size(); i++) {
      FileColumns columns = found.get(i).get();
      if (columns.names().isEmpty()) {
        throw new InputException(
            files.get(i) + " is no sound Parquet file, as the first one is. Move it away.");
      }
      alike.computeIfAbsent(columns, unseen -> new ArrayList<>()).add(files.get(i));
    }
    return alike;
  }

  private void noteTypes(FileColumns columns, List<Path> files) {
    for (String name : columns.names()) {
      String unreadable = columns.unreadable().get(name);
      types
          .computeIfAbsent(name, unseen -> new ArrayList<>())
          .add(
              unreadable == null
                  ? columns.readable().apply(name).dataType()
                  : DataTypes.StringType);
      if (unreadable != null) {
        faults.putIfAbsent(
            name,
            "Spark cannot read column '"
                + name
                + "' of "
                + files.get(0)
                + " ("
                + unreadable
                + "). Write it as numbers, text, or times in microseconds.");
      }
    }
  }

  private void noteLacking(Path file, FileColumns columns) {
    Map<String, @Nullable String> folders = folders(file, rootDepth);
    for (String name : types.keySet()) {
      if (!columns.names().contains(name) && !folders.containsKey(name)) {
        faults.putIfAbsent(
            name,
            file
                + " has no column '"
                + name
                + "', though other files do. Add it, or move the file away.");
      }
    }
  }

  /** Returns files of one schema, with the columns of all, and then the file and the row. */
  private Dataset<Row> part(List<Path> files, StructType schema) {
    Dataset<Row> data =
        spark
            .read()
            .schema(schema)
            .option("recursiveFileLookup", true)
            .parquet(files.stream().map(ParquetFiles::literal).toArray(String[]::new));
    Column metadata = data.metadataColumn("_metadata");
    List<String> own = List.of(schema.fieldNames());
    Column path = TypedRows.at(own.size());
    List<Column> columns = new ArrayList<>();
    types.forEach(
        (name, seen) -> {
          Column cell = own.contains(name) ? TypedRows.at(own.indexOf(name)) : lit(null);
          cell = cell.cast(TypedRows.common(seen));
          if (folderKeys.contains(name)) {
            cell =
                coalesce(
                    udf(new FolderValue(name, rootDepth), DataTypes.StringType).apply(path), cell);
          }
          columns.add(cell);
        });
    columns.addAll(List.of(path, TypedRows.at(own.size() + 1)));
    return TypedRows.byPosition(
            data.select(col("*"), metadata.getField("file_path"), metadata.getField("row_index")))
        .select(columns.toArray(new Column[0]));
  }

  /** Spark would take these characters for a pattern. */
  private static String literal(Path file) {
    return file.toString().replaceAll("[\\\\*?{}\\[\\]]", "\\\\$0");
  }

  /** Returns what the folders named {@code key=value} say of a file, from the outermost in. */
  private static Map<String, @Nullable String> folders(Path file, int rootDepth) {
    Path folder = file.getParent();
    if (folder.depth() <= rootDepth) {
      return new LinkedHashMap<>();
    }
    Map<String, @Nullable String> values = folders(folder, rootDepth);
    String[] sides = folder.getName().split("=", 2);
    if (sides.length == 2 && !sides[0].isEmpty()) {
      values.put(
          ExternalCatalogUtils.unescapePathName(sides[0]),
          sides[1].equals(ExternalCatalogUtils.DEFAULT_PARTITION_NAME())
              ? null
              : ExternalCatalogUtils.unescapePathName(sides[1]));
    }
    return values;
  }

  /** Gives the value of one key for a row's file, as it is written. */
  private static final class FolderValue implements UDF1<String, @Nullable String> {
    private static final long serialVersionUID = 1L;

    private final String key;
    private final int rootDepth;
    private String file = "";
    private @Nullable String value;

    FolderValue(String key, int rootDepth) {
      this.key = key;
      this.rootDepth = rootDepth;
    }

    @Override
    public @Nullable String call(String uri) {
      if (!uri.equals(file)) {
        file = uri;
        value = folders(new Path(URI.create(uri)), rootDepth).get(key);
      }
      return value;
    }
  }
}
