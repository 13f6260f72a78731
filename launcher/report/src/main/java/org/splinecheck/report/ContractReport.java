package org.splinecheck.report;

import static org.splinecheck.io.output.JsonOutput.add;
import static org.splinecheck.io.output.JsonOutput.object;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.splinecheck.engine.PluginContract.Finding;
import org.splinecheck.io.output.Csv;
import org.splinecheck.io.output.Json;
import org.splinecheck.report.text.TextTable;

/** What the plugin contract found, a row for each plugin and rule. */
public record ContractReport(List<Row> rows) {
  /** One finding. A kind is named by the option that chooses one. */
  public record Row(String kind, String name, Finding finding) {
    private String outcome() {
      return finding.outcome().name().toLowerCase(Locale.ROOT);
    }

    private List<String> cells() {
      return List.of(kind, name, finding.rule(), outcome(), finding.detail());
    }

    private Object json() {
      return add(
          object("kind", kind, "name", name, "rule", finding.rule()),
          "outcome",
          outcome(),
          "detail",
          finding.detail());
    }
  }

  private static final List<String> HEADER = List.of("kind", "name", "rule", "outcome", "detail");

  /** Writes a table for people. */
  public void writeText(Writer out) throws IOException {
    TextTable table = new TextTable("lllll", HEADER);
    rows.forEach(row -> table.add(row.cells()));
    table.writeTo(out);
  }

  /** Writes JSON. */
  public void writeJson(Writer out) throws IOException {
    Json.write(object("schema_version", 1, "findings", rows.stream().map(Row::json).toList()), out);
  }

  /** Writes CSV. */
  public void writeCsv(Writer out) throws IOException {
    Csv csv = new Csv(out);
    csv.row(HEADER);
    for (Row row : rows) {
      csv.row(row.cells());
    }
  }
}
