package org.splinecheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.console.Format;
import org.splinecheck.report.PluginCatalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code plugins} command. */
@Command(
    name = "plugins",
    description = "List every kernel, test, null method and named curve, with its options.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  splinecheck plugins",
      "  splinecheck plugins --plugins my-jars",
      "  splinecheck plugins --check --plugins my-jars"
    })
final class PluginsCommand implements Callable<Integer> {
  private final Session session;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A folder of third-party jars; repeatable.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json or csv. Default: text.")
  String format = "text";

  @Option(
      names = "--check",
      arity = "0..*",
      paramLabel = "PLUGIN",
      description =
          "Check invariance, level and determinism: of these plugins, else of those in --plugins,"
              + " else of all.")
  @Nullable List<String> check;

  PluginsCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    if (check != null) {
      PluginCheck.run(session, folders, check, Format.of(format));
      return 0;
    }
    SplineCheck engine = session.engine(folders);
    PluginCatalogue catalogue = PluginCatalogue.of(engine);
    session
        .streams()
        .print(
            Format.of(format)
                .choose(catalogue::writeText, catalogue::writeJson, catalogue::writeCsv));
    return 0;
  }
}
