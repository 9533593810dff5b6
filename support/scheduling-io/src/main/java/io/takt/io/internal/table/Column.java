package io.takt.io.internal.table;

import io.takt.io.InputException;
import io.takt.io.ReadOptions;
import io.takt.io.internal.text.Units;
import io.takt.io.internal.text.Words;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column and what its header says.
 *
 * @param header the header as written
 * @param name the header without its unit or capacity
 * @param match the column's meaning, if the header or an option gives one
 * @param unit the unit in a header such as "Duration (min)"
 * @param capacity the number in a header such as "Crew (capacity 3)"
 */
record Column(
    int index,
    String header,
    String name,
    Optional<Meaning.Match> match,
    Optional<ChronoUnit> unit,
    Optional<String> capacity) {

  /** The rank of a meaning given by {@code --column}, which beats any header. */
  static final int GIVEN = -1;

  /** Longer headers are not searched for a unit or a capacity. */
  private static final int LONGEST_HEADER = 200;

  private static final Pattern CAPACITY =
      Pattern.compile(
          "(?i)(.+?) ?[(\\[](?:resource|(?:capacity|cap\\.?|max\\.?)[ :=]*+([\\d.,]++))[)\\]]");
  private static final Pattern BRACKETED =
      Pattern.compile("(?i)(.+?)\\s?[(\\[](?:in )?([^()\\[\\]]++)[)\\]]");
  private static final Pattern SUFFIXED =
      Pattern.compile("(?i)(.+?)(?: in |, ?|[ _/])(\\p{L}++)\\.?");

  static Column of(int index, String header, ReadOptions options) {
    String name = header;
    Optional<ChronoUnit> unit = Optional.empty();
    Optional<String> capacity = Optional.empty();
    if (header.length() <= LONGEST_HEADER && Meaning.of(header).isEmpty()) {
      Matcher limited = CAPACITY.matcher(header);
      Matcher bracketed = BRACKETED.matcher(header);
      Matcher suffixed = SUFFIXED.matcher(header);
      if (limited.matches()) {
        return new Column(
            index,
            header,
            limited.group(1),
            given(header, options),
            unit,
            Optional.ofNullable(limited.group(2)));
      } else if (bracketed.matches() && Units.find(bracketed.group(2)).isPresent()) {
        name = bracketed.group(1);
        unit = Units.find(bracketed.group(2));
      } else if (suffixed.matches() && endsInUnit(suffixed.group(1), suffixed.group(2))) {
        name = suffixed.group(1);
        unit = Units.find(suffixed.group(2));
      } else if (header.length() > 2 && Units.find(header).isPresent()) {
        name = Meaning.DURATION.header();
        unit = Units.find(header);
      }
    }
    Optional<Meaning.Match> byHeader = Meaning.of(name);
    if (byHeader.filter(match -> match.meaning() == Meaning.DAYS).isPresent()) {
      // Weekdays in a table of resources, but a duration in a list of jobs.
      unit = Units.find(header);
    }
    return new Column(
        index, header, name, given(header, options).or(() -> byHeader), unit, capacity);
  }

  /** Tells whether a header of just this name says nothing else; "weight" needs "(resource)". */
  static boolean isPlainName(String name) {
    Column column = of(0, name, ReadOptions.defaults());
    return column.name().equals(name) && column.match().isEmpty();
  }

  /** "Due h" has a unit, but "Machine D" is a name. */
  private static boolean endsInUnit(String stem, String suffix) {
    return Units.find(suffix).isPresent()
        && (suffix.length() > 2
            || Meaning.of(stem).filter(match -> match.meaning().isTime()).isPresent());
  }

  private static Optional<Meaning.Match> given(String header, ReadOptions options) {
    for (Map.Entry<String, String> option : options.columns().entrySet()) {
      if (Words.fold(option.getKey()).equals(Words.fold(header))) {
        String word = option.getValue();
        Meaning.Match match =
            Meaning.of(word)
                .orElseThrow(
                    () ->
                        new InputException(
                            "--column",
                            "no meaning "
                                + Words.quote(word)
                                + Words.choices(word, Meaning.headers())));
        return Optional.of(new Meaning.Match(match.meaning(), GIVEN));
      }
    }
    return Optional.empty();
  }

  boolean means(Meaning meaning) {
    return match.isPresent() && match.get().meaning() == meaning;
  }

  int rank() {
    return match.map(Meaning.Match::rank).orElse(Integer.MAX_VALUE);
  }
}
