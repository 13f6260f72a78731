package org.splinecheck.engine.wiring;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.splinecheck.api.InputException;
import org.splinecheck.spi.Plugin;

/** Loads third-party plugins. Each folder is kept apart from the others, with its own libraries. */
public final class PluginFolder {
  private PluginFolder() {}

  /** Returns the providers in some folders of jars. A single jar stands for a folder of one. */
  public static List<Found> load(List<Path> folders) {
    List<Found> found = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path folder : folders) {
      if (!Files.exists(folder)) {
        throw new InputException(
            "The plugin folder " + folder + " does not exist. Name a folder of jars.");
      }
      try {
        if (seen.add(folder.toRealPath())) {
          found.addAll(load(folder));
        }
      } catch (IOException e) {
        throw new InputException(
            "Cannot read the plugin folder " + folder + ". Check its permissions.", e);
      }
    }
    return found;
  }

  private static List<Found> load(Path folder) throws IOException {
    List<PluginJar> jars;
    try (Stream<Path> files =
        Files.isDirectory(folder)
            ? Files.list(folder).filter(PluginFolder::isJar)
            : Stream.of(folder)) {
      jars = files.sorted().map(PluginJar::read).toList();
    }
    if (!jars.isEmpty() && jars.stream().allMatch(jar -> jar.providers().isEmpty())) {
      throw new InputException(
          "No plugin is declared in "
              + String.join(", ", jars.stream().map(jar -> jar.path().toString()).toList())
              + ". List its class in META-INF/services/org.splinecheck.spi.Statistic (or Kernel,"
              + " NullMethod, NullModel, NamedCurve, ErrorCovariance, Family), or under 'provides' in module-info.java.");
    }
    ClassLoader plain = new FolderLoader(jars);
    Map<Path, Module> modules = PluginLayer.define(jars, plain);
    List<Found> found = new ArrayList<>();
    for (PluginJar jar : jars) {
      Module module = modules.get(jar.path());
      for (PluginJar.Provider provider : jar.providers()) {
        Plugin plugin = create(jar, provider, module == null ? plain : module.getClassLoader());
        found.add(new Found(provider.kind(), plugin, jar.path().toString()));
      }
    }
    return found;
  }

  /** Hidden files are passed over: macOS leaves a {@code ._name.jar} beside a copied jar. */
  private static boolean isJar(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }

  private static Plugin create(PluginJar jar, PluginJar.Provider provider, ClassLoader loader) {
    try {
      Object instance = instantiate(Class.forName(provider.className(), true, loader));
      Plugin plugin = provider.kind().type().cast(instance);
      Objects.requireNonNull(plugin.name(), "name() returned null");
      Objects.requireNonNull(plugin.description(), "description() returned null");
      Objects.requireNonNull(plugin.options(), "options() returned null");
      return plugin;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      boolean wrapped =
          e instanceof InvocationTargetException || e instanceof ExceptionInInitializerError;
      Throwable cause = wrapped && e.getCause() != null ? e.getCause() : e;
      throw cause instanceof UnsupportedClassVersionError
          ? PluginJar.tooNew(jar.path(), cause)
          : PluginJar.failure(jar.path(), provider.className() + reason(cause), cause);
    }
  }

  private static Object instantiate(Class<?> type) throws ReflectiveOperationException {
    for (Method method : type.getMethods()) {
      if (method.getName().equals("provider")
          && method.getParameterCount() == 0
          && method.getDeclaringClass().equals(type)
          && Modifier.isStatic(method.getModifiers())) {
        return method.invoke(null);
      }
    }
    return type.getConstructor().newInstance();
  }

  private static String reason(Throwable cause) {
    if (cause instanceof ClassNotFoundException) {
      return " is declared, but there is no class " + cause.getMessage() + ". Correct the name.";
    }
    if (cause instanceof NoClassDefFoundError) {
      return " needs the class "
          + cause.getMessage()
          + (String.valueOf(cause.getMessage()).startsWith("java/")
              ? ". Start Java with --add-modules=ALL-DEFAULT, for example in JAVA_OPTS."
              : ". Put its jar in the same folder.");
    }
    if (cause instanceof NoSuchMethodException || cause instanceof IllegalAccessException) {
      return " must be public, with a public constructor that takes no arguments.";
    }
    return " failed to start (" + cause + "). Fix or remove the jar.";
  }
}
