package io.takt.model;

import static io.takt.internal.text.Words.quote;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A description that is not a valid instance. The message gives the place, the value and a fix. */
public final class InvalidInstanceException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The job at fault. */
  private final @Nullable String jobId;

  /** The resource at fault. */
  private final @Nullable String resourceId;

  private InvalidInstanceException(
      String message, @Nullable String jobId, @Nullable String resourceId) {
    super(message);
    this.jobId = jobId;
    this.resourceId = resourceId;
  }

  /** Describes a fault that lies in no one job or resource. */
  public static InvalidInstanceException of(String message) {
    return new InvalidInstanceException(message, null, null);
  }

  /** Describes a fault in a job, and names the job before the message. */
  public static InvalidInstanceException inJob(String id, String message) {
    return new InvalidInstanceException("job " + quote(id) + ": " + message, id, null);
  }

  /** Describes a fault in a resource, and names the resource before the message. */
  public static InvalidInstanceException inResource(String id, String message) {
    return new InvalidInstanceException("resource " + quote(id) + ": " + message, null, id);
  }

  /** Returns the job at fault, so that a host can point at its own record of it. */
  public Optional<String> jobId() {
    return Optional.ofNullable(jobId);
  }

  /** Returns the resource at fault. */
  public Optional<String> resourceId() {
    return Optional.ofNullable(resourceId);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
