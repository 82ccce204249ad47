package org.tiepoint.solver.sparse.internal;

import java.util.List;
import org.tiepoint.api.Progress;
import org.tiepoint.api.solver.NormalMatrix;
import org.tiepoint.api.solver.Solver;

/** Supernodal Cholesky factorisation with selected inversion; see docs/solvers.md. */
public final class SparseSolver implements Solver {
  private final int threads;

  /** Uses every core. */
  public SparseSolver() {
    this(Runtime.getRuntime().availableProcessors());
  }

  /** Uses so many threads. The results do not depend on the number. */
  public SparseSolver(int threads) {
    this.threads = threads;
  }

  @Override
  public NormalMatrix analyse(int size, List<int[]> cliques, Progress progress) {
    progress.begin("Ordering " + size + " unknowns");
    Workers workers = new Workers(threads, progress);
    Supervariables variables = new Supervariables(size, cliques);
    // One huge clique would exhaust the heap with its edges alone.
    Heap.require(Heap.forClique(variables.largestClique()));
    EliminationTree tree = Ordering.best(variables.graph(cliques), workers);
    Supernodes supernodes = new Supernodes(tree);
    Pattern pattern = new Pattern(variables, tree.graph(), supernodes.vertices());
    long bytes = Heap.forMatrix(supernodes, pattern, threads);
    Heap.require(bytes);
    return new SparseMatrix(pattern, new FrontTree(supernodes, pattern, workers), workers, bytes);
  }
}
