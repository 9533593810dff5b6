package io.takt.cli;

/** The command cannot be carried out as it was given. The message is for the user. */
final class UsageException extends RuntimeException {
  UsageException(String message) {
    super(message);
  }

  UsageException(IllegalArgumentException refusal) {
    super(refusal.getMessage(), refusal);
  }
}
