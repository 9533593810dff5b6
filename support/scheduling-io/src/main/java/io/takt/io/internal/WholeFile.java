package io.takt.io.internal;

import io.takt.io.InputException;
import io.takt.io.internal.text.BadValue;
import io.takt.io.internal.text.Words;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: a draft beside it takes its place in one step. */
public final class WholeFile {
  /** Produces the bytes of a file. */
  public interface Content {
    /** Writes to the stream and leaves it open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /** Returns the path's extension, having checked that it is allowed and that the folder exists. */
  public static String checkTarget(Path path, List<String> extensions) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
    if (!extensions.contains(extension)) {
      throw new InputException(
          path.toString(), "the name must end in one of " + String.join(", ", extensions));
    }
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new InputException(
          path.toString(), "no folder " + Words.quote(String.valueOf(path.getParent())));
    }
    if (Files.isDirectory(path)) {
      throw new InputException(path.toString(), "is a folder, not a file");
    }
    if (!Files.isWritable(folder) || (Files.exists(path) && !Files.isWritable(path))) {
      throw new InputException(path.toString(), "no permission to write it");
    }
    return extension;
  }

  /** Replaces the file, keeping its permissions and any link to it. On failure nothing changes. */
  public static void write(Path path, Content content) throws IOException {
    boolean exists = Files.exists(path);
    if (exists && !Files.isRegularFile(path)) {
      // A pipe or a device must be written to, never replaced.
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
        content.writeTo(out);
      }
      return;
    }
    Path target = exists ? path.toRealPath() : path;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".takt-" + unique + ".part");
    try {
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
        var permissions = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (exists && permissions != null) {
          Files.setPosixFilePermissions(draft, permissions.readAttributes().permissions());
        }
        content.writeTo(out);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (BadValue e) {
      throw e.at(path.toString());
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
