package org.splinecheck.spark;

import com.google.common.collect.Iterators;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.RequiredColumns;
import org.splinecheck.io.distributed.PortableReadOptions;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.pieces.Heading;
import org.splinecheck.io.input.pieces.RawRows;

/** CSV and other text files. The driver reads only the first lines of one. */
final class TextSource implements RowSource {
  private final SparkSession spark;
  private final Configuration hadoop;
  private final List<FileStatus> files;
  private final ReadOptions options;

  TextSource(SparkSession spark, List<FileStatus> files, ReadOptions options) {
    this.spark = spark;
    this.hadoop = spark.sessionState().newHadoopConf();
    this.files = files;
    this.options = options;
  }

  private Heading heading(DriverJob request) {
    for (FileStatus file : files) {
      try (InputStream in = file.getPath().getFileSystem(hadoop).open(file.getPath())) {
        Optional<RawRows> rows = RawRows.of(in, options, heads -> uses(request, heads));
        if (rows.isPresent()) {
          return rows.get().heading();
        }
      } catch (InputException e) {
        throw new InputException(file.getPath() + ": " + e.getMessage(), e);
      } catch (IOException e) {
        throw new InputException(TextReader.unreadable(file.getPath().toString(), e), e);
      }
    }
    throw new InputException(
        files.get(0).getPath() + " has no rows of data. Give a row for each observation.");
  }

  /** The default model counts the columns, and empty ones are dropped only once they are read. */
  private static List<String> uses(DriverJob request, Table heads) {
    return DriverJob.hasModel(request.options())
        ? request.uses(heads)
        : heads.columns().stream().map(Column::name).toList();
  }

  @Override
  public List<String> names(DriverJob request) {
    return heading(request).names();
  }

  @Override
  public void check(DriverJob request) {
    heading(request);
  }

  @Override
  public Rows read(DriverJob request) {
    Heading heading = heading(request);
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Broadcast<SerializableConfiguration> sent =
        context.broadcast(new SerializableConfiguration(hadoop));
    // A byte-order mark, which only the first piece has, would override a given encoding.
    long size =
        options.encoding() == null
            ? spark.sessionState().conf().filesMaxPartitionBytes()
            : Long.MAX_VALUE;
    JavaRDD<Packed<Piece>> pieces = Piece.spread(context, Piece.cut(context, sent, files, size));
    List<String> names = heading.names();
    List<String> wanted = uses(request, DriverJob.heads(names));
    TextReader reader = new TextReader(sent, PortableReadOptions.of(options), heading, wanted);
    List<String> keys = request.by(names);
    List<Boolean> labels =
        IntStream.range(0, names.size())
            .mapToObj(i -> keys.contains(names.get(i)) || heading.labels().get(i))
            .toList();
    Survey survey =
        new Survey(labels)
            .plusAll(
                pieces.mapPartitionsWithIndex(
                    (index, one) ->
                        List.of(new Packed<>(reader.survey(one.next().get(), index, labels)))
                            .iterator(),
                    false));
    Heading.Settled settled = heading.settle(survey.columns(), options);
    RequiredColumns reads =
        request.reads(
            Table.of(
                settled.kept().stream()
                    .map(i -> settled.rules().get(i).read(new String[0]))
                    .toList()));

    List<Integer> by = keys.stream().map(names::indexOf).toList();
    List<Integer> used =
        settled.kept().stream().filter(i -> reads.columns().contains(names.get(i))).toList();
    List<Shape.Field> fields =
        used.stream().map(i -> new Shape.Field(names.get(i), settled.rules().get(i))).toList();
    return new Rows(
        pieces.flatMap(
            packed -> {
              Piece piece = packed.get();
              return Iterators.transform(
                  reader.lines(piece),
                  line ->
                      new DataRow(
                          pick(line, by),
                          new Key(line.series(), piece.file(), line.number()),
                          pick(line, used)));
            }),
        Shape.of(request, reads, settled.kept().stream().map(names::get).toList(), fields, true),
        Stream.concat(survey.warnings().stream(), settled.warnings(wanted).stream()).toList());
  }

  private static Key pick(RawRows.Line line, List<Integer> positions) {
    return new Key(positions.stream().map(i -> line.cells()[i]).toArray());
  }
}
