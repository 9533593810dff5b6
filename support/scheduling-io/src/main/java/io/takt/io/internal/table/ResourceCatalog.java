package io.takt.io.internal.table;

import io.takt.io.internal.text.Remarks;
import io.takt.io.internal.text.Words;
import io.takt.model.Profile;
import io.takt.model.Resource;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The resources of an order list: those that a table lists, and the machines that tasks name. */
final class ResourceCatalog {
  private final Map<String, Resource> resources = new LinkedHashMap<>();
  private final Names listed;
  private final Names known = new Names();
  private final Map<String, List<String>> byText = new HashMap<>();
  private final Map<String, String> byKey = new HashMap<>();
  private final UnaryOperator<Resource> commonCalendar;
  private final Remarks remarks;
  private final boolean listsMachines;

  ResourceCatalog(List<Resource> listed, UnaryOperator<Resource> commonCalendar, Remarks remarks) {
    this.listed = Names.of(listed.stream().map(Resource::id));
    this.listsMachines =
        listed.stream().anyMatch(resource -> resource.capacity().equals(Profile.constant(1)));
    this.commonCalendar = commonCalendar;
    this.remarks = remarks;
    listed.forEach(this::add);
  }

  Collection<Resource> all() {
    return resources.values();
  }

  /** Returns the resource that a column is named after. */
  String ofHeader(Cell header) {
    String name = header.column().name();
    Optional<String> capacity = header.column().capacity();
    if (capacity.isEmpty()) {
      return resolve(name, header);
    }
    if (known.find(name).isPresent()) {
      throw header.error("the capacity of " + Words.quote(name) + " is given twice. Keep one");
    }
    return header.read(
        unused -> add(Resource.of(name, header.table().numbers().parse(capacity.get()))));
  }

  /** Returns the resources that a cell of the machine column names. */
  List<String> ofCell(Cell cell) {
    return byText.computeIfAbsent(
        cell.text(),
        text ->
            known
                .find(text)
                .map(List::of)
                .orElseGet(
                    () -> cell.entries().stream().map(name -> resolve(name, cell)).toList()));
  }

  /** Returns the resource with this name, which is a new machine if there is none. */
  String machine(String name) {
    return known.find(name).orElseGet(() -> add(Resource.machine(name)));
  }

  private String resolve(String name, Cell cell) {
    Optional<String> found = known.find(name);
    if (found.isPresent()) {
      return found.get();
    }
    Optional<String> twin = Optional.ofNullable(byKey.get(Words.key(name)));
    if (twin.isPresent() && listed.all().contains(twin.get())) {
      throw cell.error(
          "no resource " + Words.quote(name) + Words.didYouMean(name, twin.stream().toList()));
    }
    if (twin.isPresent()) {
      remarks.warn(
          "%s: %s and %s are taken as two machines. If they are one, spell them alike"
              .formatted(cell.place(), Words.quote(name), Words.quote(twin.get())));
    } else if (listsMachines) {
      // Only the first such warning is shown, and a suggestion compares every name.
      String suggestion =
          resources.size() == listed.all().size() ? Words.didYouMean(name, listed.all()) : "";
      String cause =
          "%s: %s is not among the resources listed, so is taken as one more machine%s"
              .formatted(cell.place(), Words.quote(name), suggestion);
      remarks.warn("unlisted machine", cause);
    }
    return cell.read(unused -> machine(name));
  }

  private String add(Resource resource) {
    resources.put(resource.id(), commonCalendar.apply(resource));
    known.add(resource.id());
    byKey.putIfAbsent(Words.key(resource.id()), resource.id());
    return resource.id();
  }
}
