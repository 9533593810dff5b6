package io.takt.internal.run;

import com.google.common.base.Throwables;
import io.takt.spi.Solver;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Finds solvers through {@link ServiceLoader}. One that will not load is named and passed over. */
public final class Discovery {
  /** ServiceLoader only makes its best effort to move past an error, so the tries are counted. */
  private static final int MOST_FAILURES = 100;

  private Discovery() {}

  /** Adds the solvers of a class loader to those known by id, and returns what went wrong. */
  public static List<String> addAll(ClassLoader loader, Map<String, Registered> known) {
    List<String> failures = new ArrayList<>();
    Iterator<ServiceLoader.Provider<Solver>> providers =
        ServiceLoader.load(Solver.class, loader).stream().iterator();
    while (failures.size() < MOST_FAILURES) {
      String name = "A solver";
      try {
        if (!providers.hasNext()) {
          break;
        }
        ServiceLoader.Provider<Solver> provider = providers.next();
        name = "Solver " + provider.type().getName();
        Registered solver = Registered.of(provider.get());
        Registered first = known.putIfAbsent(solver.id(), solver);
        if (first != null) {
          failures.add(
              "%s is left out: its id \"%s\" is that of %s"
                  .formatted(name, solver.id(), first.solver().getClass().getName()));
        }
      } catch (ServiceConfigurationError | LinkageError | AssertionError | RuntimeException e) {
        failures.add(name + " will not load: " + Throwables.getRootCause(e));
      }
    }
    return failures;
  }
}
