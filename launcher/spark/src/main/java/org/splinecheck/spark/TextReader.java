package org.splinecheck.spark;

import com.google.common.io.ByteStreams;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipException;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.io.distributed.PortableReadOptions;
import org.splinecheck.io.input.pieces.Heading;
import org.splinecheck.io.input.pieces.RawRows;

/**
 * Reads pieces of text files in a task, with the command line's reader.
 *
 * @param heading the columns that every file must have
 * @param used those of them that the analysis reads
 */
record TextReader(
    Broadcast<SerializableConfiguration> hadoop,
    PortableReadOptions options,
    Heading heading,
    List<String> used)
    implements Serializable {
  /** Surveys every column, since one column's decimal mark can settle another's. */
  Survey survey(Piece piece, int index, List<Boolean> labels) throws IOException {
    Survey survey = new Survey(labels);
    try {
      Optional<RawRows> file = file(piece);
      if (file.isPresent()) {
        for (Iterator<RawRows.Line> lines = lines(file.get(), piece); lines.hasNext(); ) {
          RawRows.Line line = lines.next();
          long place = ((long) piece.file() << 32) + line.number();
          for (int i = 0; i < labels.size(); i++) {
            survey.columns().get(i).add(line.cells()[i], place);
          }
        }
        survey.note(index, file.get().warnings(used));
      }
    } catch (InputException e) {
      survey.refuse(index, piece.path() + ": " + e.getMessage());
    } catch (UncheckedIOException e) {
      refuseDamage(survey, index, piece, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      refuseDamage(survey, index, piece, e);
    }
    return survey;
  }

  /** A damaged file is bad input. Any other failure may pass, so Spark is left to try again. */
  private static void refuseDamage(Survey survey, int index, Piece piece, IOException failure)
      throws IOException {
    if (!(failure instanceof EOFException || failure instanceof ZipException)) {
      throw failure;
    }
    survey.refuse(index, unreadable(piece.path(), failure));
  }

  static String unreadable(String path, IOException failure) {
    return path
        + " could not be read: "
        + (failure instanceof EOFException ? "it is cut short" : failure.getMessage())
        + ". Check its permissions, or copy it again.";
  }

  Iterator<RawRows.Line> lines(Piece piece) throws IOException {
    Optional<RawRows> file = file(piece);
    return file.isPresent() ? lines(file.get(), piece) : Collections.emptyIterator();
  }

  private Optional<RawRows> file(Piece piece) throws IOException {
    try (InputStream head = piece.open(hadoop.value().value(), 0)) {
      return RawRows.of(head, options.get(), this::requireHeading);
    }
  }

  private List<String> requireHeading(Table heads) {
    List<String> names = heads.columns().stream().map(Column::name).toList();
    if (!names.equals(heading.names())) {
      throw new InputException(
          "Its columns are "
              + names
              + ", but the first file's are "
              + heading.names()
              + ". Give every file in the folder the same header.");
    }
    return used;
  }

  private Iterator<RawRows.Line> lines(RawRows file, Piece piece) throws IOException {
    InputStream in = piece.open(hadoop.value().value(), piece.from());
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close(in));
    return file.read(
        ByteStreams.limit(in, piece.to() - piece.from()), piece.firstLine(), piece.isLast());
  }

  private static void close(InputStream in) {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
