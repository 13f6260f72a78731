package org.splinecheck.engine.contract;

/** A rule was broken; the message says how. */
final class Breach extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Breach(String message) {
    super(message);
  }
}
