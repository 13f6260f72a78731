package org.splinecheck.cli.packaging;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One of the project's modules on the tests' class path, as a jar or as a folder. */
record ProjectModule(ModuleDescriptor descriptor, String root, JavaClasses classes) {
  private static final String DESCRIPTOR = "module-info.class";

  static Map<String, ProjectModule> all() throws IOException {
    Map<String, ProjectModule> modules = new TreeMap<>();
    for (URL url :
        Collections.list(ProjectModule.class.getClassLoader().getResources(DESCRIPTOR))) {
      try (InputStream in = url.openStream()) {
        ModuleDescriptor descriptor = ModuleDescriptor.read(in);
        if (descriptor.name().startsWith("org.splinecheck.")) {
          String root = url.toString().replace(DESCRIPTOR, "");
          JavaClasses classes = new ClassFileImporter().importUrl(URI.create(root).toURL());
          modules.put(descriptor.name(), new ProjectModule(descriptor, root, classes));
        }
      }
    }
    return modules;
  }

  Set<String> packages() {
    return classes.stream().map(JavaClass::getPackageName).collect(Collectors.toSet());
  }

  /** Returns the packages that anyone may use. */
  Set<String> exported() {
    return exportedTo("");
  }

  Set<String> exportedTo(String module) {
    return descriptor.exports().stream()
        .filter(exports -> !exports.isQualified() || exports.targets().contains(module))
        .map(ModuleDescriptor.Exports::source)
        .collect(Collectors.toSet());
  }

  List<String> requires() {
    return descriptor.requires().stream().map(ModuleDescriptor.Requires::name).toList();
  }

  List<String> provided(String service) {
    return descriptor.provides().stream()
        .filter(provides -> provides.service().equals(service))
        .flatMap(provides -> provides.providers().stream())
        .toList();
  }

  List<String> listed(String service) throws IOException {
    try (InputStream in = URI.create(root + "META-INF/services/" + service).toURL().openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.replaceAll("#.*", "").strip())
          .filter(line -> !line.isEmpty())
          .toList();
    } catch (FileNotFoundException none) {
      return List.of();
    }
  }

  @Override
  public String toString() {
    return descriptor.name();
  }
}
