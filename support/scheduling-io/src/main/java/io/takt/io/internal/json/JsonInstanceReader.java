package io.takt.io.internal.json;

import io.takt.io.InputFile;
import io.takt.io.InstanceReader;
import io.takt.io.LoadedInstance;
import io.takt.io.ReadOptions;
import io.takt.io.internal.text.Remarks;
import io.takt.io.internal.text.Source;
import java.io.IOException;

/** Takt's own instance format. */
public final class JsonInstanceReader implements InstanceReader {
  @Override
  public String format() {
    return "json";
  }

  @Override
  public boolean recognises(InputFile file) {
    return Source.startsAsJson(file.head());
  }

  @Override
  public LoadedInstance read(InputFile file, ReadOptions options) throws IOException {
    Remarks remarks = new Remarks();
    return remarks.attachTo(
        JsonInput.read(file, in -> new InstanceParser(in, remarks).parse()), format());
  }
}
