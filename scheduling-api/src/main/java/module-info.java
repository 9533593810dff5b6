/** Takt's model, checker, solver SPI and scheduler. */
module io.takt.api {
  requires transitive org.jspecify;
  requires com.google.common;
  requires org.slf4j;

  exports io.takt.check;
  exports io.takt.model;
  exports io.takt.solve;
  exports io.takt.spi;
  exports io.takt.spi.family to
      io.takt.blocking,
      io.takt.io,
      io.takt.resource,
      io.takt.shop,
      io.takt.tardiness,
      io.takt.testkit,
      io.takt.twoproc;

  uses io.takt.spi.Solver;
}
