package org.splinecheck.cli;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.PluginContract;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.console.Format;
import org.splinecheck.report.ContractReport;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.NamedCurve;
import org.splinecheck.spi.NullMethod;
import org.splinecheck.spi.Plugin;
import org.splinecheck.spi.Statistic;

/** What {@code plugins --check} does. */
final class PluginCheck {
  /** The kinds that have a contract, by the option that chooses one. */
  private static final Map<String, Class<? extends Plugin>> KINDS =
      ImmutableMap.of(
          "kernel",
          Kernel.class,
          "test",
          Statistic.class,
          "null-method",
          NullMethod.class,
          "errors",
          ErrorCovariance.class,
          "curve",
          NamedCurve.class,
          "family",
          Family.class);

  private record Subject(String kind, Plugin plugin, String options) {}

  private PluginCheck() {}

  /** Checks the plugins that are named; else those in the folders; else all. */
  static void run(Session session, List<Path> folders, List<String> names, Format format) {
    SplineCheck engine = session.engine(folders);
    List<Subject> subjects = new ArrayList<>(all(engine));
    if (!names.isEmpty()) {
      subjects = names.stream().flatMap(text -> named(all(engine), text).stream()).toList();
    } else if (!folders.isEmpty()) {
      List<String> builtIn = all(session.engine(List.of())).stream().map(PluginCheck::id).toList();
      subjects.removeIf(subject -> builtIn.contains(id(subject)));
    }
    if (subjects.isEmpty()) {
      throw new InputException(
          "There is no test, kernel, null method, error model, family or curve to check there. Name a folder that has one.");
    }
    List<ContractReport.Row> rows = new ArrayList<>();
    try (Meter meter = session.meter()) {
      int done = 0;
      meter.update("checking", done, subjects.size());
      for (Subject subject : subjects) {
        PluginContract.check(engine, subject.plugin(), subject.options()).stream()
            .map(found -> new ContractReport.Row(subject.kind(), subject.plugin().name(), found))
            .forEach(rows::add);
        meter.update("checking", ++done, subjects.size());
      }
    }
    ContractReport report = new ContractReport(rows);
    session.streams().print(format.choose(report::writeText, report::writeJson, report::writeCsv));
    List<String> faulty =
        rows.stream()
            .filter(row -> row.finding().outcome() != PluginContract.Outcome.PASSED)
            .map(ContractReport.Row::name)
            .distinct()
            .toList();
    if (!faulty.isEmpty()) {
      throw new ComputationException(
          "Not every rule passed for "
              + String.join(", ", faulty)
              + ". Mend the plugin, or give the options it needs: --check NAME:key=value.");
    }
  }

  private static String id(Subject subject) {
    return subject.kind() + " " + subject.plugin().name();
  }

  private static List<Subject> all(SplineCheck engine) {
    List<Subject> all = new ArrayList<>();
    KINDS.forEach(
        (kind, type) ->
            engine
                .plugins(type)
                .values()
                .forEach(plugin -> all.add(new Subject(kind, plugin, ""))));
    return all;
  }

  private static List<Subject> named(List<Subject> all, String text) {
    String[] parts = text.split(":", 2);
    List<Subject> named =
        all.stream()
            .filter(subject -> subject.plugin().name().equals(parts[0]))
            .map(s -> new Subject(s.kind(), s.plugin(), parts.length == 2 ? parts[1] : ""))
            .toList();
    if (named.isEmpty()) {
      throw new InputException(
          "There is no test, kernel, null method, error model, family or curve '"
              + parts[0]
              + "'. Use one of: "
              + String.join(", ", all.stream().map(subject -> subject.plugin().name()).toList())
              + ".");
    }
    return named;
  }
}
