package org.splinecheck.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.splinecheck.io.Results;
import org.splinecheck.io.StudyResults;
import org.splinecheck.io.output.Safe;
import org.splinecheck.report.text.PowerText;
import org.splinecheck.report.text.TextOutput;
import org.splinecheck.report.text.Warnings;

/**
 * Renders results as the command line prints them. The wording is for people, and may change in any
 * release: a program should read the results themselves, or their JSON.
 */
public final class TextReport {
  private TextReport() {}

  /**
   * Returns each analysis in turn, safe to print on a terminal. The {@link #warnings(Results)
   * warnings} are apart.
   */
  public static String render(Results results) {
    StringWriter text = new StringWriter();
    try {
      TextOutput.write(results.outcomes(), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Returns a study's table, with a row for each cell and a column for each test. */
  public static String render(StudyResults results) {
    StringWriter text = new StringWriter();
    try {
      PowerText.write(results.powers(), results.check().alpha(), results.check().seed(), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Returns the warnings, a line each. However many groups there are, each kind takes one line. */
  public static List<String> warnings(Results results) {
    return Warnings.of(results.outcomes()).stream().map(Safe::line).toList();
  }

  /** Returns a line for each cell of a study in which some data sets could not be tested. */
  public static List<String> warnings(StudyResults results) {
    return PowerText.failures(results.powers()).stream().map(Safe::line).toList();
  }
}
