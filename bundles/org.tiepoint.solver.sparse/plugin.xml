<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.solvers">
    <solver id="sparse" class="org.tiepoint.solver.sparse.internal.SparseSolver" preferredUpTo="999999999"
        help="Supernodal Cholesky factorisation and selected inversion, for networks of any size."/>
  </extension>
</plugin>
