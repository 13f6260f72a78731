package org.splinecheck.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.execution.datasources.parquet.ParquetToSparkSchemaConverter;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * The columns of a Parquet file.
 *
 * @param names all of them; none if the file is no Parquet
 * @param readable those that Spark has a type for
 * @param unreadable Parquet's type of each of the others, such as a time in nanoseconds
 */
record FileColumns(List<String> names, StructType readable, Map<String, String> unreadable)
    implements Serializable {
  static FileColumns of(Path file, Configuration hadoop) throws IOException {
    List<Type> fields;
    try (ParquetFileReader reader =
        ParquetFileReader.open(HadoopInputFile.fromPath(file, hadoop))) {
      fields = reader.getFileMetaData().getSchema().getFields();
    } catch (RuntimeException noParquet) {
      fields = List.of();
    }
    // The session's settings have come along in Hadoop's.
    SQLConf settings = new SQLConf();
    hadoop
        .getPropsWithPrefix("spark.sql.")
        .forEach(
            (key, value) -> {
              if (key.contains("parquet")) {
                settings.setConfString("spark.sql." + key, value);
              }
            });
    ParquetToSparkSchemaConverter converter = new ParquetToSparkSchemaConverter(settings);
    StructType readable = new StructType();
    Map<String, String> unreadable = new HashMap<>();
    for (Type field : fields) {
      try {
        StructField converted = converter.convert(new MessageType("one", field)).fields()[0];
        readable = readable.add(converted.name(), converted.dataType());
      } catch (Exception unsupported) { // Scala throws its checked AnalysisException undeclared.
        unreadable.put(field.getName(), field.toString());
      }
    }
    return new FileColumns(fields.stream().map(Type::getName).toList(), readable, unreadable);
  }
}
