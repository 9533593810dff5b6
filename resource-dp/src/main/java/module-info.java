/** Resources that vary with time, and any other instance. */
module io.takt.resource {
  requires transitive io.takt.api;

  provides io.takt.spi.Solver with
      io.takt.resource.internal.search.ResourceSearch;
  provides io.takt.spi.family.InstanceGenerator with
      io.takt.resource.internal.generate.PlantGenerator,
      io.takt.resource.internal.generate.ProjectGenerator;
}
