<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.solvers">
    <solver id="dense" class="org.tiepoint.solver.dense.internal.DenseSolver" preferredUpTo="300"
        help="Cholesky factorisation and inversion of the full matrix: the reference, for small networks."/>
  </extension>
</plugin>
