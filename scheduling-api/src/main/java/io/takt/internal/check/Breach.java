package io.takt.internal.check;

import io.takt.check.Violation;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Violation} shows. */
public record Breach(
    Violation.Kind kind,
    String message,
    List<String> jobIds,
    @Nullable String resourceId,
    @Nullable BigDecimal time) {}
