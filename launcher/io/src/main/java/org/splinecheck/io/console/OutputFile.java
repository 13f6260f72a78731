package org.splinecheck.io.console;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.splinecheck.api.InputException;

/** A file that is written whole or not at all, and never over an input. */
public final class OutputFile {
  private static final int MAX_LINKS = 40;

  private final String option;
  private final Path given;
  private final Path target;

  private OutputFile(String option, Path given, Path target) {
    this.option = option;
    this.given = given;
    this.target = target;
  }

  /**
   * Checks a path. Call this before the work starts, so that none is wasted.
   *
   * @param option the option that named it, for messages
   * @param inputs the files that the command reads
   * @throws InputException if it is one of those under any name, or cannot be written
   */
  public static OutputFile of(String option, Path path, Collection<Path> inputs) {
    try {
      if (path.toString().equals("-")) {
        throw refusal(option, path, "is no file name. Name a file");
      }
      if (Files.isDirectory(path)) {
        throw refusal(option, path, "is a folder. Name a file in it");
      }
      if (Files.exists(path)) {
        checkExisting(option, path, inputs);
      }
      OutputFile file = new OutputFile(option, path, resolve(option, path));
      Files.delete(Files.createFile(file.temporary()));
      return file;
    } catch (IOException e) {
      throw unwritable(option, path, e);
    }
  }

  private static void checkExisting(String option, Path path, Collection<Path> inputs)
      throws IOException {
    if (!Files.isRegularFile(path)) {
      throw refusal(option, path, "is not an ordinary file. Name one");
    }
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(path, input)) {
        throw refusal(option, path, "would overwrite the input '" + input + "'. Name another file");
      }
    }
    if (!Files.isWritable(path)) {
      throw refusal(option, path, "is read-only. Name another file");
    }
  }

  /** Follows links, so that the move replaces the file and leaves the link. */
  private static Path resolve(String option, Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw refusal(option, path, "is a loop of links. Name another file");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    Path folder = target.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw refusal(option, path, "is in a folder that does not exist. Create the folder first");
    }
    return folder.toRealPath().resolve(target.getFileName());
  }

  /**
   * Checks that two outputs are different files.
   *
   * @throws InputException if they are not
   */
  public void requireDistinct(OutputFile other) {
    if (target.equals(other.target)) {
      throw refusal(option, given, "is also the file of " + other.option + ". Name another file");
    }
  }

  /**
   * Writes the file, in UTF-8. If that fails, any earlier file of this name stays as it was.
   *
   * @throws InputException if it cannot be written
   */
  public void write(Content content) {
    Path temporary = temporary();
    try {
      try {
        Files.createFile(temporary).toFile().deleteOnExit();
        try (Writer out =
            new BufferedWriter(
                new OutputStreamWriter(Files.newOutputStream(temporary), StandardCharsets.UTF_8))) {
          keepPermissions(temporary);
          content.writeTo(out);
        }
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
          channel.force(false);
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw unwritable(option, given, e);
    }
  }

  private void keepPermissions(Path temporary) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
    }
  }

  private Path temporary() {
    return target.resolveSibling(
        ".splinecheck-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  private static InputException unwritable(String option, Path path, IOException e) {
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return refusal(
        option,
        path,
        "cannot be written"
            + (reason == null ? "" : " (" + reason + ")")
            + ". Check the folder's permissions and free space");
  }

  private static InputException refusal(String option, Path path, String why) {
    return new InputException(option + " '" + path + "' " + why + ".");
  }
}
