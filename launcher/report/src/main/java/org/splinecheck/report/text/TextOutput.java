package org.splinecheck.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.io.Outcome;
import org.splinecheck.io.output.ResultLabels;
import org.splinecheck.report.words.Comparison;

/** Results for people. */
public final class TextOutput {
  private TextOutput() {}

  /** Writes each analysis in turn. */
  public static void write(List<Outcome> outcomes, Writer out) throws IOException {
    String gap = "";
    for (Outcome outcome : outcomes) {
      out.write(gap);
      gap = "\n";
      if (outcome.name().isPresent()) {
        out.write(WrappedText.of("== ", outcome.name().get() + " =="));
      }
      if (outcome.isGrouped() && outcome.nullDistributions().isEmpty()) {
        new GroupsText(outcome).writeTo(out);
      } else {
        for (int g = 0; g < outcome.groups().size(); g++) {
          out.write(g == 0 ? "" : "\n");
          one(outcome, g, out);
        }
      }
    }
    for (Comparison comparison : Comparison.of(outcomes)) {
      TextTable table = new TextTable("lrrrrrl", comparison.header());
      comparison.rows().forEach(table::add);
      out.write("\n" + WrappedText.of("== ", comparison.title() + " =="));
      table.writeTo(out);
      out.write("\n" + WrappedText.of(comparison.summary()));
    }
  }

  private static void one(Outcome outcome, int index, Writer out) throws IOException {
    GroupResult group = outcome.groups().get(index);
    if (outcome.isGrouped()) {
      out.write(WrappedText.of("== ", ResultLabels.group(group.group()) + " =="));
    }
    if (group.result().isEmpty()) {
      out.write(WrappedText.of("Not tested. " + group.failure().orElse("")));
      return;
    }
    ResultText text = new ResultText(group.result().get(), outcome.options(), out);
    if (outcome.nullDistributions().isEmpty()) {
      text.verdict();
    } else {
      text.distributions(outcome.nullDistributions().get(index));
    }
  }
}
