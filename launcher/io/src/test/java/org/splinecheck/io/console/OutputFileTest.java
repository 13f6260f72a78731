package org.splinecheck.io.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splinecheck.api.InputException;

class OutputFileTest {
  @TempDir Path folder;

  private static void assertRefused(Path path, List<Path> inputs, String why) {
    assertThatThrownBy(() -> OutputFile.of("--output", path, inputs))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(why);
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path path = Files.writeString(folder.resolve("out"), "old");
    Content failing =
        out -> {
          out.write("x".repeat(100_000));
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> OutputFile.of("--output", path, List.of()).write(failing))
        .hasMessageContaining("disk full");
    assertThat(path).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void badPlacesAreRefused() {
    assertRefused(folder, List.of(), "is a folder");
    assertRefused(folder.resolve("absent/out"), List.of(), "does not exist");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInputIsSafeUnderAnyName() throws IOException {
    Path data = Files.writeString(folder.resolve("data"), "x");
    assertRefused(folder.resolve("./data"), List.of(data), "overwrite");
    assertRefused(Files.createLink(folder.resolve("hard"), data), List.of(data), "overwrite");
    Path soft = Files.createSymbolicLink(folder.resolve("soft"), data);
    assertRefused(soft, List.of(data), "overwrite");
    assertRefused(data, List.of(soft), "overwrite");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndPermissionsSurvive() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    OutputFile.of("--output", link, List.of()).write(out -> out.write("new"));
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-------");
  }
}
