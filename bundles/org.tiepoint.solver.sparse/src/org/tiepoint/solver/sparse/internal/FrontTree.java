package org.tiepoint.solver.sparse.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** The fronts, and the ways through them. The order of every sum is fixed by the tree alone. */
final class FrontTree {
  /** A subtree with less than one in so many parts of the work is left to one thread. */
  private static final int SHARES = 64;

  /** So many children at most are worked on before their parent takes up their results. */
  private static final int BATCH = 16;

  private final Front[] fronts;
  private final Supernodes supernodes;
  private final Workers workers;

  FrontTree(Supernodes supernodes, Pattern pattern, Workers workers) {
    this.supernodes = supernodes;
    this.workers = workers;
    fronts = new Front[supernodes.count()];
    List<List<Front>> children = new ArrayList<>(Collections.nCopies(fronts.length, List.of()));
    int[] scratch = new int[pattern.size()];
    for (int s = fronts.length - 1; s >= 0; s--) {
      fronts[s] = new Front(s, supernodes, children.get(s), pattern, scratch);
      if (s > 0) {
        int parent = supernodes.parent(s);
        if (children.get(parent).isEmpty()) {
          children.set(parent, new ArrayList<>(2));
        }
        children.get(parent).add(fronts[s]);
      }
    }
  }

  int count() {
    return fronts.length;
  }

  Front get(int number) {
    return fronts[number];
  }

  Front parent(Front front) {
    return fronts[supernodes.parent(front.number)];
  }

  /**
   * Visits children before parents.
   *
   * @param visit called for each front, after all its children have been handed over
   * @param handOver called for each front but the root after its visit, one sibling at a time
   */
  void upwards(Consumer<Front> visit, Consumer<Front> handOver) {
    upwards(fronts[0], visit, handOver);
  }

  private void upwards(Front top, Consumer<Front> visit, Consumer<Front> handOver) {
    if (isLight(top)) {
      for (int s = top.end - 1; s > top.number; s--) {
        visit.accept(fronts[s]);
        handOver.accept(fronts[s]);
      }
      visit.accept(top);
      return;
    }
    Deque<Front> chain = new ArrayDeque<>(List.of(top));
    while (continuesChain(chain.peek())) {
      chain.push(chain.peek().children.get(0));
    }
    int done = 0;
    for (Front front : chain) {
      for (int i = done; i < front.children.size(); i += BATCH) {
        List<Front> batch = front.children.subList(i, Math.min(i + BATCH, front.children.size()));
        inParallel(batch, child -> upwards(child, visit, handOver));
        batch.forEach(handOver);
      }
      visit.accept(front);
      if (front != top) {
        handOver.accept(front);
      }
      done = 1;
    }
  }

  /** Visits parents before children. */
  void downwards(Consumer<Front> visit) {
    downwards(fronts[0], visit);
  }

  private void downwards(Front top, Consumer<Front> visit) {
    if (isLight(top)) {
      for (int s = top.number; s < top.end; s++) {
        visit.accept(fronts[s]);
      }
      return;
    }
    Front front = top;
    visit.accept(front);
    while (continuesChain(front)) {
      inParallel(front.children.subList(1, front.children.size()), c -> downwards(c, visit));
      front = front.children.get(0);
      visit.accept(front);
    }
    inParallel(front.children, child -> downwards(child, visit));
  }

  private boolean isLight(Front front) {
    return front.work * SHARES <= fronts[0].work;
  }

  /** Whether the first child is the only heavy one. Such chains are too long for recursion. */
  private boolean continuesChain(Front front) {
    int heavy = 0;
    for (Front child : front.children) {
      heavy += isLight(child) ? 0 : 1;
    }
    return heavy == 1 && !isLight(front.children.get(0));
  }

  private void inParallel(List<Front> subtrees, Consumer<Front> task) {
    double work = 0;
    for (Front front : subtrees) {
      work += front.work;
    }
    workers.forEach(subtrees.size(), work, i -> task.accept(subtrees.get(i)));
  }
}
