package org.splinecheck.io.input;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.bytes.Decoder;
import org.splinecheck.io.input.bytes.FileKind;
import org.splinecheck.io.input.bytes.GzipStream;
import org.splinecheck.io.input.bytes.HashingStream;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.sheet.Workbook;
import org.splinecheck.io.input.table.FoundTable;
import org.splinecheck.io.input.text.DelimitedText;

/** Reads CSV, TSV, whitespace-separated text and xlsx, gzipped or not, whatever the file's name. */
public final class TableReader {
  private TableReader() {}

  /**
   * Reads a file.
   *
   * @throws InputException if it cannot be read as a table
   */
  public static Input read(Path file, ReadOptions options) {
    options.validate();
    if (Files.isDirectory(file)) {
      throw new InputException("'" + file + "' is a folder. Name a file in it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, Files.isRegularFile(file) ? file : null, options);
    } catch (NoSuchFileException e) {
      throw new InputException(
          "The file '" + file + "' does not exist. Check its name and folder.", e);
    } catch (AccessDeniedException e) {
      throw new InputException(
          "The file '" + file + "' may not be read. Check its permissions.", e);
    } catch (IOException e) {
      throw unreadable("The file '" + file + "'", e);
    }
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @throws InputException if it cannot be read as a table
   */
  public static Input read(InputStream stdin, ReadOptions options) {
    options.validate();
    try {
      return read(stdin, null, options);
    } catch (IOException e) {
      throw unreadable("Standard input", e);
    }
  }

  private static Input read(InputStream source, @Nullable Path file, ReadOptions options)
      throws IOException {
    Notes notes = new Notes();
    try (HashingStream raw = new HashingStream(source)) {
      InputStream in = new BufferedInputStream(raw);
      List<FoundTable> tables;
      if (FileKind.of(in) == FileKind.GZIP) {
        try (InputStream unpacked = new BufferedInputStream(new GzipStream(in))) {
          tables = tables(unpacked, null, options, notes);
        }
      } else {
        tables = tables(in, file, options, notes);
      }
      if (tables.isEmpty()) {
        throw new InputException(
            options.lines() == null
                ? "The file is empty. Give a table with a row for each observation."
                : "There is nothing on lines " + options.lineRange() + ". Check --lines.");
      }
      Input input = new Input(tables, raw.sha256(), notes.warnings(), null);
      if (tables.size() == 1) {
        // No analysis could choose another, so a failure need not wait for one.
        input.table();
      }
      return input;
    }
  }

  private static List<FoundTable> tables(
      InputStream in, @Nullable Path file, ReadOptions options, Notes notes) throws IOException {
    FileKind kind = FileKind.of(in);
    if (kind == FileKind.GZIP) {
      throw new InputException("The file is gzipped twice. Unpack it first.");
    }
    if (kind == FileKind.ZIP) {
      return file == null ? Workbook.read(in, options, notes) : Workbook.read(file, options, notes);
    }
    if (options.sheet() != null) {
      throw new InputException("The file is text, and has no sheets. Leave out --sheet.");
    }
    return new DelimitedText(new Decoder(in, options.charset(), notes), options).read();
  }

  private static InputException unreadable(String what, IOException e) {
    String cause = e instanceof EOFException ? "it is cut short" : e.getMessage();
    return new InputException(
        what + " could not be read: " + cause + ". Copy or save it again.", e);
  }
}
