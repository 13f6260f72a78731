package org.example.embedding;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.jar.JarFile;
import org.splinecheck.engine.SplineCheck;

/** Runs every step. Its argument says how it was started: module-path or class-path. */
public final class Main {
  private static final List<String> UNWANTED =
      List.of(
          "org.splinecheck.cli.Main",
          "org.splinecheck.kernel.polynomial.PolynomialKernel",
          "picocli.CommandLine");

  private Main() {}

  public static void main(String[] args) throws IOException {
    boolean named = SplineCheck.class.getModule().isNamed();
    if (args.length > 0) {
      check(named == args[0].equals("module-path"), "the engine is on the " + args[0]);
    }
    check(isPresent("com.google.inject.Guice"), "Guice is present");
    check(UNWANTED.stream().noneMatch(Main::isPresent), "no command line, and no unused plugin");
    Formulas.run();
    Wiring.run();
    RawMatrices.run();
    Reports.run();
  }

  /** Searches the jars themselves, since a module that nothing requires is never loaded. */
  private static boolean isPresent(String className) {
    String path = System.getProperty("jdk.module.path", System.getProperty("java.class.path"));
    for (String entry : path.split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        try (JarFile jar = new JarFile(entry)) {
          if (jar.getEntry(className.replace('.', '/') + ".class") != null) {
            return true;
          }
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return false;
  }

  static void check(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError("Not so: " + claim);
    }
    System.out.println("ok: " + claim);
  }
}
