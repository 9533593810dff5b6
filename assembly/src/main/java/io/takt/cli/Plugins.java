package io.takt.cli;

import io.takt.solve.Scheduler;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The {@code --plugins} option, and the loading of the jars that it and the distribution hold. */
final class Plugins {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Also load the solvers in this folder's jars. May repeat.")
  List<Path> folders = new ArrayList<>();

  /**
   * Returns a scheduler with Takt's solvers and the plug-ins', and warns of each that is broken.
   * The plug-ins' readers become visible too, to this thread and those that it starts.
   */
  Scheduler load(Scheduler.Builder builder, Terminal terminal) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars()) {
      // A class loader passes over a damaged jar in silence.
      try {
        new JarFile(jar.toFile()).close();
        urls.add(jar.toUri().toURL());
      } catch (IOException e) {
        terminal.warn("the plug-in " + jar + " is left out: not a jar (" + e.getMessage() + ")");
      }
    }
    ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), Takt.class.getClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    Scheduler scheduler = builder.discover(loader).build();
    scheduler.loadFailures().forEach(terminal::warn);
    return scheduler;
  }

  private Set<Path> jars() throws IOException {
    Set<Path> jars = new LinkedHashSet<>();
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new UsageException("--plugins " + folder + ": no such folder");
      }
      jars.addAll(jarsIn(folder));
    }
    String home = System.getProperty("takt.home");
    if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
      jars.addAll(jarsIn(Path.of(home, "plugins")));
    }
    return jars;
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder.toRealPath())) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    }
  }
}
