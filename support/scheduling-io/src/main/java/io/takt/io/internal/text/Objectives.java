package io.takt.io.internal.text;

import io.takt.model.Objective;
import java.util.List;
import java.util.stream.Stream;

/** Reads the name of an objective. */
public final class Objectives {
  private Objectives() {}

  /** Returns the objective with just this id. */
  public static Objective parse(String id) {
    List<String> ids = Stream.of(Objective.values()).map(Objective::id).toList();
    return Objective.byId(id)
        .orElseThrow(
            () -> new BadValue("no objective " + Words.quote(id) + Words.choices(id, ids)));
  }
}
