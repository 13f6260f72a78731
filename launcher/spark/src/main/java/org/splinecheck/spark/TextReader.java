package org.splinecheck.spark;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.splinecheck.api.InputException;
import org.splinecheck.io.distributed.PortableReadOptions;
import org.splinecheck.io.input.Heading;
import org.splinecheck.io.input.RawRows;

/**
 * Reads pieces of text files in a task, with the command line's reader.
 *
 * @param heading the columns that every file must have
 */
record TextReader(
    Broadcast<SerializableConfiguration> hadoop, PortableReadOptions options, Heading heading)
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
        survey.note(index, file.get().warnings());
      }
    } catch (InputException e) {
      survey.refuse(index, piece.path() + ": " + e.getMessage());
    }
    return survey;
  }

  Iterator<RawRows.Line> lines(Piece piece) throws IOException {
    Optional<RawRows> file = file(piece);
    return file.isPresent() ? lines(file.get(), piece) : Collections.emptyIterator();
  }

  private Optional<RawRows> file(Piece piece) throws IOException {
    try (InputStream head = piece.open(hadoop.value().value(), 0)) {
      Optional<RawRows> file = RawRows.of(head, options.get());
      if (file.isPresent() && !file.get().heading().names().equals(heading.names())) {
        throw new InputException(
            "Its columns are "
                + file.get().heading().names()
                + ", but the first file's are "
                + heading.names()
                + ". Give every file in the folder the same header.");
      }
      return file;
    }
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
