package org.splinecheck.io.input.pieces;

import com.google.common.collect.AbstractIterator;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;
import org.splinecheck.io.input.bytes.Decoder;
import org.splinecheck.io.input.bytes.FileKind;
import org.splinecheck.io.input.bytes.GzipStream;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.layout.DataRows;
import org.splinecheck.io.input.layout.TableFrame;
import org.splinecheck.io.input.options.LineRange;
import org.splinecheck.io.input.options.MissingCodes;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.rows.Row;
import org.splinecheck.io.input.table.Block;
import org.splinecheck.io.input.table.Blocks;
import org.splinecheck.io.input.table.FoundTable;
import org.splinecheck.io.input.table.TableChoice;
import org.splinecheck.io.input.text.DelimitedText;

/**
 * Reads a text file piece by piece, for data that no one process holds. The table is chosen as in a
 * whole file, but among those of the first lines alone; the cells stay text until a {@link
 * ColumnSurvey} has seen all the pieces.
 */
public final class RawRows {
  private static final int LINES_SEARCHED = 20_000;

  /**
   * A row of data.
   *
   * @param series the place of its column among those that are stacked; else 0
   * @param number the line on which it starts
   * @param cells one for each column; null where it is missing
   */
  public record Line(int series, int number, @Nullable String[] cells) {}

  private final ReadOptions options;
  private final Notes notes = new Notes();
  private final DelimitedText text;

  private final Queue<Line> ready = new ArrayDeque<>();
  private final Block block;

  /** Whether the table's last line is among those that were searched. */
  private final boolean ends;

  private final List<Warning> ofChoice;
  private int taken;

  private RawRows(
      InputStream file, ReadOptions options, Function<Table, ? extends Collection<String>> reads)
      throws IOException {
    this.options = options;
    text = new DelimitedText(decoder(file), options);
    List<Block> all = new ArrayList<>();
    Blocks blocks = new Blocks(options, CellSeparator.of(text.delimiter()), all::add);
    boolean seenWhole = text.readStart(LINES_SEARCHED, blocks::add);
    blocks.end();
    if (all.isEmpty()) {
      throw TableFrame.noData();
    }
    all.forEach(each -> each.sendTo(this::take));
    List<FoundTable> found = all.stream().map(Block::found).toList();
    TableChoice choice = TableChoice.of(found, reads);
    int place = found.indexOf(choice.chosen());
    block = all.get(place);
    ends = seenWhole || place < all.size() - 1;
    ofChoice = choice.warnings();
  }

  /**
   * Judges a file by its first lines. Returns nothing if it has only a header.
   *
   * @param reads gives the columns of a table that the analysis reads, or refuses the table
   */
  public static Optional<RawRows> of(
      InputStream file, ReadOptions options, Function<Table, ? extends Collection<String>> reads)
      throws IOException {
    options.validate();
    try {
      return Optional.of(new RawRows(file, options, reads));
    } catch (InputException e) {
      if (String.valueOf(e.getMessage()).equals(TableFrame.noData().getMessage())) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private Decoder decoder(InputStream file) throws IOException {
    InputStream in = new BufferedInputStream(file);
    if (FileKind.of(in) == FileKind.GZIP) {
      in = new BufferedInputStream(new GzipStream(in));
    }
    if (FileKind.of(in) != FileKind.TEXT || options.sheet() != null) {
      throw new InputException(
          "Workbooks and archives are not read in pieces. Save the table as CSV or Parquet, and name no sheet.");
    }
    return new Decoder(in, options.charset(), notes);
  }

  /** Returns the columns. */
  public Heading heading() {
    DataRows data = block.data();
    int width = data.names().size();
    return new Heading(
        List.copyOf(data.names().subList(data.firstCell(), width)),
        data.firstCell(),
        text.delimiter(),
        IntStream.range(data.firstCell(), width).mapToObj(data::isLabel).toList());
  }

  /**
   * Returns the rows of one piece of the file. Call it once.
   *
   * @param piece the whole file, or whole lines of it
   * @param firstLine the number of the piece's first line
   * @param isLast whether it ends the file, and so may end in totals or notes
   */
  public Iterator<Line> read(InputStream piece, int firstLine, boolean isLast) throws IOException {
    Decoder decoder =
        firstLine == 1
            ? decoder(piece)
            : new Decoder(new BufferedInputStream(piece), options.charset(), notes);

    LineRange lines =
        new LineRange(block.firstLine(), ends ? block.lastLine() : options.lineRange().last());
    DataRows data = block.data();
    if (firstLine > block.firstLine()) {
      data.startFarDown();
    }
    MissingCodes missing = options.missingCodes();
    BooleanSupplier step =
        text.steps(
            decoder,
            firstLine,
            lines,
            row -> {
              if (row.filled() > 0) {
                data.add(missing.withoutWords(row));
              }
            });
    return new AbstractIterator<>() {
      private boolean ended;

      @Override
      protected @Nullable Line computeNext() {
        while (ready.isEmpty() && !ended) {
          ended = !step.getAsBoolean();
          if (ended) {
            if (!isLast) {
              data.release();
            }
            data.end(ends && isLast ? block.loose() : List.of());
          }
        }
        return ready.isEmpty() ? endOfData() : ready.remove();
      }
    };
  }

  private void take(Row row) {
    DataRows data = block.data();
    @Nullable String[] cells = new String[data.names().size() - data.firstCell()];
    for (int i = 0; i < cells.length; i++) {
      int cell = data.firstCell() + i;
      boolean missing = Cells.isMissing(row.chars(), row.from(cell), row.to(cell));
      cells[i] = missing ? null : Cells.composed(row.text(cell));
    }
    ready.add(new Line(taken, row.line(), cells));
    taken = (taken + 1) % data.copies();
  }

  /** Returns what was skipped or assumed of some columns, once the rows have been read. */
  public List<Warning> warnings(Collection<String> used) {
    return Stream.of(notes.warnings(), ofChoice, block.notes().warnings(used))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** Returns text from elsewhere as a file's cell would be: trimmed, and null if it is missing. */
  public static @Nullable String cell(String text) {
    Row row = new Row();
    row.add(text, null);
    return Cells.isMissing(row.chars(), 0, row.to(0)) ? null : Cells.composed(row.text(0));
  }
}
