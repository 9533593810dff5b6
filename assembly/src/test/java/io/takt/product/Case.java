package io.takt.product;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import io.takt.io.InstanceFiles;
import io.takt.io.ReadOptions;
import io.takt.model.Instance;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A small generated instance with the answer that CP-SAT proved for it. */
record Case(String name, String status, Optional<BigDecimal> objective, Instance instance) {
  private static final Pattern LINE =
      Pattern.compile(
          "\\{\"family\":\"(.*?)\",\"status\":\"(.*?)\",\"objective\":(.*?),\"instance\":(.*)}");

  static List<Case> all() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String line : Resources.readLines(Case.class.getResource("known-answers.jsonl"), UTF_8)) {
      Matcher parts = LINE.matcher(line);
      if (!parts.matches()) {
        throw new IOException("not a case: " + line);
      }
      String name = "line " + (cases.size() + 1) + ", " + parts.group(1);
      ByteArrayInputStream json = new ByteArrayInputStream(parts.group(4).getBytes(UTF_8));
      cases.add(
          new Case(
              name,
              parts.group(2),
              Optional.of(parts.group(3)).filter(text -> !text.equals("null")).map(BigDecimal::new),
              InstanceFiles.read(json, name, ReadOptions.defaults()).instance()));
    }
    return cases;
  }
}
