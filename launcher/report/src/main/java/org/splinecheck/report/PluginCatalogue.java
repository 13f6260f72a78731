package org.splinecheck.report;

import static org.splinecheck.io.output.JsonOutput.add;
import static org.splinecheck.io.output.JsonOutput.object;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.output.Csv;
import org.splinecheck.io.output.Json;
import org.splinecheck.report.text.WrappedText;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.NamedCurve;
import org.splinecheck.spi.NullMethod;
import org.splinecheck.spi.NullModel;
import org.splinecheck.spi.Option;
import org.splinecheck.spi.Plugin;
import org.splinecheck.spi.Statistic;

/** The plugins that are present, as they describe themselves. */
public final class PluginCatalogue {
  private static final int NAME_WIDTH = 22;

  /** A kind is named by the option that chooses one. */
  private record Kind(String option, String title, Map<String, ? extends Plugin> plugins) {}

  private final List<Kind> kinds;

  /** Lists an engine's plugins. */
  public static PluginCatalogue of(SplineCheck engine) {
    return new PluginCatalogue(engine);
  }

  private PluginCatalogue(SplineCheck engine) {
    kinds =
        List.of(
            new Kind("kernel", "Kernels", engine.plugins(Kernel.class)),
            new Kind("test", "Tests", engine.plugins(Statistic.class)),
            new Kind("null-method", "Null methods", engine.plugins(NullMethod.class)),
            new Kind("null-model", "Null models", engine.plugins(NullModel.class)),
            new Kind("curve", "Named curves", engine.plugins(NamedCurve.class)),
            new Kind("family", "Families", engine.plugins(Family.class)),
            new Kind("errors", "Error models", engine.plugins(ErrorCovariance.class)));
  }

  /** Writes the list for people. */
  public void writeText(Writer out) throws IOException {
    for (Kind kind : kinds) {
      out.write(kind.title() + " (--" + kind.option() + ")\n");
      for (Map.Entry<String, ? extends Plugin> entry : kind.plugins().entrySet()) {
        Plugin plugin = entry.getValue();
        out.write(WrappedText.of(label("  " + entry.getKey()), plugin.description()));
        if (plugin instanceof NamedCurve curve) {
          out.write(WrappedText.of(label(""), curve.formula()));
        }
        for (Option<?> option : plugin.options()) {
          String fallback = option.defaultValue().map(value -> "; default " + value).orElse("");
          out.write(
              WrappedText.of(
                  label("    " + option.name() + "="),
                  option.help() + " (" + option.type() + fallback + ")"));
        }
      }
      out.write("\n");
    }
    out.write("Options follow the name, as in --kernel NAME:key=value,key=value.\n");
  }

  private static String label(String name) {
    return name + " ".repeat(Math.max(0, NAME_WIDTH - name.length()) + 2);
  }

  /** Writes the list as JSON. */
  public void writeJson(Writer out) throws IOException {
    List<Object> plugins = new ArrayList<>();
    for (Kind kind : kinds) {
      kind.plugins().forEach((name, plugin) -> plugins.add(json(kind, name, plugin)));
    }
    Json.write(object("schema_version", 1, "plugins", plugins), out);
  }

  private static Object json(Kind kind, String name, Plugin plugin) {
    Map<String, @Nullable Object> json =
        object("kind", kind.option(), "name", name, "description", plugin.description());
    if (plugin instanceof NamedCurve curve) {
      add(json, "formula", curve.formula());
    }
    return add(json, "options", plugin.options().stream().map(PluginCatalogue::json).toList());
  }

  private static Object json(Option<?> option) {
    Map<String, @Nullable Object> json = object("name", option.name(), "type", option.type());
    return add(json, "default", option.defaultValue(), "help", option.help());
  }

  /** Writes a row for each plugin, and one for each of its options. */
  public void writeCsv(Writer out) throws IOException {
    Csv csv = new Csv(out);
    csv.row(List.of("kind", "name", "option", "type", "default", "description"));
    for (Kind kind : kinds) {
      for (Map.Entry<String, ? extends Plugin> entry : kind.plugins().entrySet()) {
        String name = entry.getKey();
        csv.row(List.of(kind.option(), name, "", "", "", entry.getValue().description()));
        for (Option<?> o : entry.getValue().options()) {
          csv.row(List.of(kind.option(), name, o.name(), o.type(), o.defaultValue(), o.help()));
        }
      }
    }
  }
}
