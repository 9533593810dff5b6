package io.takt.io.internal;

import io.takt.io.InputException;
import io.takt.io.InputFile;
import io.takt.io.InstanceReader;
import io.takt.io.LoadedInstance;
import io.takt.io.ReadOptions;
import io.takt.io.internal.json.JsonInstanceReader;
import io.takt.io.internal.layout.Layout;
import io.takt.io.internal.table.TableReader;
import io.takt.io.internal.text.Source;
import io.takt.io.internal.text.Words;
import io.takt.model.InvalidInstanceException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the reader of a file. JSON shows in its first character. Otherwise each layout and plug-in
 * that recognises the file tries it, since some layouts differ only in how the numbers add up. A
 * table is the last resort, because almost any text has a comma.
 */
public final class Detection {
  private static final Pattern TABLE_NAME = Pattern.compile("(?is).*\\.(?:csv|tsv|xlsx)");

  /** How a file starts that was meant as JSON: with a list, a comment or a code fence. */
  private static final Pattern JSON_LIKE = Pattern.compile("\\s*+[\\[/`]");

  private Detection() {}

  /** Returns the names of all formats. */
  public static List<String> formats() {
    return all().map(InstanceReader::format).toList();
  }

  /** Reads a file in the format that the options name, or else in the one that it has. */
  public static LoadedInstance read(InputFile file, ReadOptions options) throws IOException {
    if (file.head().isBlank()
        && !Source.isZip(file)
        && file.text().skip(file.head().length() + 1L) <= file.head().length()) {
      throw new InputException(file.name(), "is empty");
    }
    if (options.format().isPresent()) {
      return named(options.format().get()).read(file, options);
    }
    InstanceReader json = new JsonInstanceReader();
    if (json.recognises(file)
        || (file.name().endsWith(".json") && JSON_LIKE.matcher(file.head()).lookingAt())) {
      return json.read(file, options);
    }
    Map<String, InputException> failures = new LinkedHashMap<>();
    List<LoadedInstance> readings = new ArrayList<>();
    for (InstanceReader reader : layouts().filter(layout -> layout.recognises(file)).toList()) {
      try {
        readings.add(reader.read(file, options));
      } catch (InputException e) {
        failures.put(reader.format(), e);
      } catch (InvalidInstanceException e) {
        failures.put(reader.format(), new InputException(file.name(), e.getMessage(), e));
      }
    }
    return readings.isEmpty() ? readTable(file, options, failures) : theOnly(readings, file);
  }

  private static LoadedInstance theOnly(List<LoadedInstance> readings, InputFile file) {
    if (readings.stream()
        .map(LoadedInstance::instance)
        .allMatch(readings.get(0).instance()::equals)) {
      return readings.get(0);
    }
    String flags =
        readings.stream()
            .map(reading -> "--format " + reading.format())
            .collect(Collectors.joining(" or "));
    throw new InputException(
        file.name(),
        "is ambiguous: its numbers fit more than one layout, as a square matrix does. Give "
            + flags);
  }

  private static LoadedInstance readTable(
      InputFile file, ReadOptions options, Map<String, InputException> failures)
      throws IOException {
    boolean namedAsTable = TABLE_NAME.matcher(file.name()).matches();
    if (failures.isEmpty() || namedAsTable) {
      List<InstanceReader> tables = TableReader.all();
      if (namedAsTable || tables.stream().anyMatch(table -> table.recognises(file))) {
        return tables.get(0).read(file, options);
      }
    }
    if (failures.size() == 1) {
      throw failures.values().iterator().next();
    }
    String first =
        file.head().lines().map(Words::trim).filter(line -> !line.isEmpty()).findFirst().orElse("");
    StringBuilder cause =
        new StringBuilder(
            "has no format that Takt knows; it starts with " + Words.quote(first) + ". ");
    failures.forEach(
        (format, failure) ->
            cause
                .append("As ")
                .append(format)
                .append(": ")
                .append(failure.getMessage())
                .append(". "));
    throw new InputException(
        file.name(),
        cause
            + "To see what a format expects, name it with --format: "
            + String.join(", ", formats()));
  }

  private static InstanceReader named(String format) {
    return all()
        .filter(reader -> reader.format().equalsIgnoreCase(format))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--format",
                    "no format " + Words.quote(format) + Words.choices(format, formats())));
  }

  private static Stream<InstanceReader> all() {
    return Stream.of(
            Stream.<InstanceReader>of(new JsonInstanceReader()),
            TableReader.all().stream(),
            layouts())
        .flatMap(readers -> readers);
  }

  private static Stream<InstanceReader> layouts() {
    List<InstanceReader> readers = new ArrayList<>(Layout.all());
    try {
      ServiceLoader.load(InstanceReader.class).forEach(readers::add);
    } catch (ServiceConfigurationError e) {
      throw new InputException("a plug-in's reader", "cannot be loaded: " + e.getMessage(), e);
    }
    return readers.stream();
  }
}
