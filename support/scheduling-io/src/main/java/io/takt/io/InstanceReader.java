package io.takt.io;

import java.io.IOException;

/**
 * Reads one file format. To add a format, register an implementation with {@link
 * java.util.ServiceLoader}; {@link InstanceFiles} then offers it every file that is not JSON.
 *
 * <p>Each reader that recognises a file is asked to read it. If exactly one succeeds, its instance
 * is the answer; if several do, the file is ambiguous and the user must name the format.
 */
public interface InstanceReader {
  /** Returns the name that selects this reader, such as {@code psplib}. */
  String format();

  /** Tells from the {@linkplain InputFile#head head} whether the file may be of this format. */
  boolean recognises(InputFile file);

  /**
   * Reads the file. The caller applies the objective, blocking and permutation overrides.
   *
   * @throws InputException if the file is not a valid one of this format
   */
  LoadedInstance read(InputFile file, ReadOptions options) throws IOException;
}
