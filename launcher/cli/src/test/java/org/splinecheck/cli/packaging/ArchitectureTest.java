package org.splinecheck.cli.packaging;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static Map<String, ProjectModule> modules;
  private static ProjectModule api;
  private static ProjectModule engine;
  private static ProjectModule io;
  private static ProjectModule report;
  private static ProjectModule cli;
  private static List<ProjectModule> plugins;

  @BeforeAll
  static void read() throws IOException {
    modules = ProjectModule.all();
    api = modules.get("org.splinecheck.api");
    engine = modules.get("org.splinecheck.engine");
    io = modules.get("org.splinecheck.io");
    report = modules.get("org.splinecheck.report");
    cli = modules.get("org.splinecheck.cli");
    plugins =
        modules.values().stream()
            .filter(m -> !List.of(api, engine, io, report, cli).contains(m))
            .toList();
    assertThat(plugins).hasSizeGreaterThanOrEqualTo(4);
    modules.values().forEach(module -> assertThat(module.classes()).hasSizeGreaterThan(3));
  }

  /** A module may use its own packages and those that are allowed. */
  private static void usesOnly(ProjectModule module, String what, Predicate<String> allowed) {
    Predicate<String> usable = allowed.or(module.packages()::contains);
    classes()
        .should()
        .onlyDependOnClassesThat(
            describe("are " + what, type -> usable.test(type.getPackageName())))
        .allowEmptyShould(false)
        .check(module.classes());
  }

  private static boolean isOurs(String name) {
    return name.startsWith("org.splinecheck.");
  }

  private static boolean isJdk(String pack) {
    return pack.startsWith("java.");
  }

  @Test
  void apiUsesTheJdkAndJspecifyAlone() {
    usesOnly(api, "JDK or JSpecify", pack -> isJdk(pack) || pack.startsWith("org.jspecify."));
    assertThat(api.requires()).containsExactlyInAnyOrder("java.base", "org.jspecify");
  }

  @Test
  void pluginsUseApiAloneAndNoGuice() {
    for (ProjectModule plugin : plugins) {
      usesOnly(
          plugin,
          "api or a library other than Guice",
          pack ->
              isOurs(pack) ? api.exported().contains(pack) : !pack.startsWith("com.google.inject"));
      assertThat(plugin.requires())
          .filteredOn(ArchitectureTest::isOurs)
          .containsExactly("org.splinecheck.api");
    }
  }

  @Test
  void theEngineUsesNoPlugin() {
    usesOnly(engine, "api or a library", pack -> !isOurs(pack) || api.exported().contains(pack));
    assertThat(engine.requires())
        .filteredOn(ArchitectureTest::isOurs)
        .containsExactly("org.splinecheck.api");
  }

  @Test
  void theEngineBringsNoLibraryOfFilesOrCommands() {
    assertThat(engine.requires())
        .noneMatch(name -> name.matches(".*(picocli|yaml|jackson|fastcsv|aalto).*"));
  }

  @Test
  void eachLayerUsesOnlyWhatThoseBelowExportToIt() {
    List<ProjectModule> layers = List.of(api, engine, io, report, cli);
    for (int i = layers.indexOf(io); i < layers.size(); i++) {
      ProjectModule module = layers.get(i);
      Set<String> offered = new HashSet<>();
      layers.subList(0, i).forEach(below -> offered.addAll(below.exportedTo(module.toString())));
      usesOnly(module, "exported to it", pack -> !isOurs(pack) || offered.contains(pack));
    }
  }

  @Test
  void theCommandLineReadsAndWritesNoFormatItself() {
    assertThat(cli.requires())
        .containsExactlyInAnyOrder(
            "java.base",
            "org.splinecheck.report",
            "com.google.common",
            "info.picocli",
            "me.tongfei.progressbar");
  }

  private static ArchRule freeOfCycles() {
    return slices().matching("org.splinecheck.(**)").should().beFreeOfCycles();
  }

  @Test
  void noPackagesFormACycle() {
    for (ProjectModule module : modules.values()) {
      freeOfCycles().check(module.equals(engine) ? stages() : module.classes());
    }
  }

  private JavaClasses stages() {
    return engine
        .classes()
        .that(JavaClass.Predicates.resideOutsideOfPackage("org.splinecheck.engine"));
  }

  @Test
  void theEnginesStagesKnowItsResultsButNotItsFrontDoor() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org.splinecheck.engine.(SplineCheck|Study|PluginContract).*")
        .check(stages());
  }

  /** The engine's front door calls its internals, and they build the records that it exports. */
  @Test
  void aCycleIsSeen() {
    assertThatThrownBy(() -> freeOfCycles().check(engine.classes()))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("Cycle detected");
  }

  @Test
  void aForbiddenUseIsSeen() {
    assertThatThrownBy(() -> usesOnly(engine, "JDK", ArchitectureTest::isJdk))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("org.ejml");
  }

  @Test
  void littleIsExported() {
    assertThat(api.exported()).isEqualTo(api.packages());
    assertThat(engine.exported()).containsExactly("org.splinecheck.engine");
    assertThat(io.exported()).containsExactly("org.splinecheck.io");
    assertThat(report.exported()).containsExactly("org.splinecheck.report");
    assertThat(cli.exported()).isEmpty();
    for (ProjectModule plugin : plugins) {
      assertThat(plugin.exported()).as("exports of %s", plugin).isEmpty();
      assertThat(plugin.descriptor().opens()).as("opens of %s", plugin).isEmpty();
      assertThat(plugin.descriptor().isOpen()).isFalse();
      assertThat(plugin.descriptor().provides()).as("provides of %s", plugin).isNotEmpty();
    }
  }

  @Test
  void exportedSignaturesShowNoLibraryButGuicesModule() {
    Set<String> exported = new HashSet<>();
    modules.values().forEach(module -> exported.addAll(module.exported()));
    assertThat(
            modules.values().stream()
                .flatMap(module -> module.classes().stream())
                .filter(type -> exported.contains(type.getPackageName()))
                .filter(type -> isVisible(type.getModifiers()))
                .flatMap(ArchitectureTest::signatureTypes)
                .map(JavaClass::getBaseComponentType)
                .filter(type -> !isJdk(type.getPackageName()))
                .filter(type -> !exported.contains(type.getPackageName()))
                .map(JavaClass::getName))
        .containsOnly("com.google.inject.Module");
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }

  private static Stream<JavaClass> signatureTypes(JavaClass type) {
    Set<JavaClass> types = new HashSet<>();
    type.getSuperclass().ifPresent(parent -> types.addAll(parent.getAllInvolvedRawTypes()));
    type.getInterfaces().forEach(parent -> types.addAll(parent.getAllInvolvedRawTypes()));
    type.getTypeParameters().forEach(bound -> types.addAll(bound.getAllInvolvedRawTypes()));
    type.getMembers().stream()
        .filter(member -> isVisible(member.getModifiers()))
        .forEach(member -> types.addAll(member.getAllInvolvedRawTypes()));
    return types.stream();
  }

  @Test
  void everyPackageIsNullMarked() {
    for (ProjectModule module : modules.values()) {
      assertThat(module.packages())
          .isNotEmpty()
          .allMatch(
              pack -> module.classes().getPackage(pack).isAnnotatedWith(NullMarked.class),
              "@NullMarked");
    }
  }

  @Test
  void theModulePathAndTheClassPathGetTheSameProviders() throws IOException {
    Set<String> services = engine.descriptor().uses();
    assertThat(services).isNotEmpty();
    for (ProjectModule module : modules.values()) {
      assertThat(module.descriptor().provides())
          .extracting(ModuleDescriptor.Provides::service)
          .isSubsetOf(services);
      for (String service : services) {
        assertThat(module.listed(service))
            .as("%s in %s", service, module)
            .containsExactlyInAnyOrderElementsOf(module.provided(service));
      }
    }
  }
}
