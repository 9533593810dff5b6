/** Resources that vary with time, and any other instance. */
module io.takt.resource {
  requires transitive io.takt.api;

  exports io.takt.resource;

  provides io.takt.spi.Solver with
      io.takt.resource.internal.chain.ChainDpSolver,
      io.takt.resource.internal.chain.UnitChainDpSolver,
      io.takt.resource.internal.cutset.CutsetSolver,
      io.takt.resource.internal.learning.LearningSolver,
      io.takt.resource.internal.search.ResourceSearch;
  provides io.takt.spi.family.InstanceGenerator with
      io.takt.resource.internal.chain.generate.ChainsGenerator,
      io.takt.resource.internal.chain.generate.VaryingGenerator,
      io.takt.resource.internal.generate.PlantGenerator,
      io.takt.resource.internal.generate.ProjectGenerator;
}
