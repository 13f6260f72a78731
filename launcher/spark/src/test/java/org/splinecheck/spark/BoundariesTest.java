package org.splinecheck.spark;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Spark runs on the class path, where no compiler holds it to what the modules export. */
@Tag("spark")
class BoundariesTest {
  private static final String SPARK = "org.splinecheck.spark";

  @Test
  void sparkUsesOnlyWhatIsExportedToIt() throws IOException {
    Set<String> offered = new HashSet<>(Set.of(SPARK));
    for (URL url :
        Collections.list(getClass().getClassLoader().getResources("module-info.class"))) {
      try (InputStream in = url.openStream()) {
        ModuleDescriptor.read(in).exports().stream()
            .filter(exports -> !exports.isQualified() || exports.targets().contains(SPARK))
            .forEach(exports -> offered.add(exports.source()));
      }
    }
    assertThat(offered)
        .contains("org.splinecheck.io.distributed")
        .doesNotContain("org.splinecheck.cli");
    classes()
        .should()
        .onlyDependOnClassesThat(
            describe(
                "are exported to Spark",
                type ->
                    !type.getPackageName().startsWith("org.splinecheck.")
                        || offered.contains(type.getPackageName())))
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages(SPARK));
  }
}
