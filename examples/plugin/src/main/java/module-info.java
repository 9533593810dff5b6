/** Declares the rule for the module path; META-INF/services does so for the class path. */
module com.example.rule {
  requires io.takt.api;

  provides io.takt.spi.Solver with
      com.example.rule.EarliestDueDate;
}
