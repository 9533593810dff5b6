package io.takt.io.internal.text;

import io.takt.io.InputException;

/** A value is wrong. Thrown by code that does not know the value's place, for its caller to add. */
public class BadValue extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Gives the cause, and the fix if there is one. */
  public BadValue(String cause) {
    super(cause, null, false, false);
  }

  /** Returns the error that the user sees. */
  public InputException at(String place) {
    return new InputException(place, String.valueOf(getMessage()), this);
  }
}
