package io.takt.io;

import java.io.InputStream;
import java.io.Reader;

/**
 * A file as an {@link InstanceReader} sees it. Takt implements this type, and settles the encoding
 * once for all readers. Each stream starts at the beginning and need not be closed.
 */
public interface InputFile {
  /** Returns the name to use in messages. */
  String name();

  /** Returns the first few thousand characters, or nothing for a binary file. */
  String head();

  /** Returns the decoded text, without a byte-order mark. */
  Reader text();

  /** Returns the bytes as they are stored. */
  InputStream bytes();
}
