/** The conformance suite that every solver passes. */
module io.takt.testkit {
  requires transitive io.takt.api;
  requires transitive org.junit.jupiter.api;

  exports io.takt.testkit;
}
