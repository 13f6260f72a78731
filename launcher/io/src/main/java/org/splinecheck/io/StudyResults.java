package org.splinecheck.io;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splinecheck.engine.Power;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.engine.Study;
import org.splinecheck.io.output.PowerData;
import org.splinecheck.io.study.StudyReader;

/**
 * The results of a study, with what it takes to repeat them. They are written in the command line's
 * JSON and CSV. No method closes its writer.
 */
public final class StudyResults {
  private final String name;
  private final SplineCheck check;
  private final Study study;
  private final List<Power> powers;
  private final Map<String, Object> facts = new LinkedHashMap<>();

  StudyResults(
      String name, SplineCheck check, Study study, List<Power> powers, Map<String, String> hashes) {
    this.name = name;
    // No number depends on the threads, so neither does any byte of the output.
    this.check = check.option("threads");
    this.study = study;
    this.powers = List.copyOf(powers);
    facts.put("version", SplineCheck.version());
    facts.put("seed", check.seed());
    facts.put(StudyReader.REPLICATIONS, study.replications());
    facts.putAll(hashes);
  }

  /** Takes what {@code check.power(study)} returned, and a name for the title of a report. */
  public static StudyResults of(String name, SplineCheck check, Study study, List<Power> powers) {
    return new StudyResults(name, check, study, powers, Map.of());
  }

  /** Returns the study's name, or else its file's. */
  public String name() {
    return name;
  }

  /** Returns the analysis that each data set was given, which has the level and the seed. */
  public SplineCheck check() {
    return check;
  }

  /** Returns what was simulated. */
  public Study study() {
    return study;
  }

  /** Returns how often each test rejected: in the order of the cells, then of the tests. */
  public List<Power> powers() {
    return powers;
  }

  /** Returns the version, the files and the options, in order, worded for people. */
  public Map<String, String> provenance() {
    Map<String, String> texts = new LinkedHashMap<>();
    facts.forEach((key, value) -> texts.put(key, value.toString()));
    check.options().forEach((key, values) -> texts.put(key, String.join(", ", values)));
    return texts;
  }

  /** Writes one JSON document. */
  public void writeJson(Writer out) throws IOException {
    Map<String, Object> provenance = new LinkedHashMap<>(facts);
    provenance.put("options", check.options());
    PowerData.json(powers, check.alpha(), provenance, out);
  }

  /** Writes CSV, with a row for each cell and test. */
  public void writeCsv(Writer out) throws IOException {
    PowerData.csv(powers, out);
  }
}
