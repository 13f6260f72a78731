package org.splinecheck.io.input.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.splinecheck.api.InputException;

/** What a file is, by its first bytes. */
public enum FileKind {
  GZIP,
  ZIP,
  TEXT;

  private static final String EXPORT = "Export the table as CSV or xlsx.";
  private static final String UNPACK = "Unpack it first; only gzip is read directly.";

  /** The first bytes, the name and the remedy of each format that is not read. */
  private static final String[][] REFUSED = {
    {
      "\320\317\021\340",
      "an old .xls workbook, or one with a password",
      "Save it as xlsx or CSV, with no password."
    },
    {"%PDF-", "a PDF document", EXPORT},
    {"PAR1\025", "a Parquet file", EXPORT},
    {"SQLite format 3", "an SQLite database", EXPORT},
    {"{\\rtf", "a rich-text document", EXPORT},
    {"<?xml", "an XML document", EXPORT},
    {"<!DOCTYPE", "a web page", EXPORT},
    {"<!doctype", "a web page", EXPORT},
    {"<html", "a web page", EXPORT},
    {"{\"", "JSON", EXPORT},
    {"[{", "JSON", EXPORT},
    {"BZh91AY", "packed with bzip2", UNPACK},
    {"\3757zXZ", "packed with xz", UNPACK},
    {"(\265/\375", "packed with zstd", UNPACK},
    {"7z\274\257", "a 7-Zip archive", UNPACK},
  };

  /** Looks at the start of a stream without consuming it, and refuses the formats not read. */
  public static FileKind of(InputStream in) throws IOException {
    String start = new String(peek(in, 16), StandardCharsets.ISO_8859_1);
    for (String[] format : REFUSED) {
      if (start.startsWith(format[0])) {
        throw new InputException("The file is " + format[1] + ". " + format[2]);
      }
    }
    return start.startsWith("\037\213") ? GZIP : start.startsWith("PK\003\004") ? ZIP : TEXT;
  }

  public static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] start = in.readNBytes(count);
    in.reset();
    return start;
  }
}
