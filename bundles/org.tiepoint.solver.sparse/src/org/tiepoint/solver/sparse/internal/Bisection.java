package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;

/**
 * Two sides, 0 and 1, and a light separator between them. It is found on a coarse graph, and
 * improved on each finer one by moves in the manner of Fiduccia and Mattheyses (1982).
 */
final class Bisection {
  static final int SEPARATOR = 2;

  private static final int COARSEST = 50;
  private static final int TRIALS = 4;
  private static final int PASSES = 10;
  private static final double LARGEST_SIDE = 0.65;

  private final Graph graph;
  private final int[] side;
  private final int[] weights = new int[3];

  /** For a vertex of the separator, the weight that its move would pull into the separator. */
  private final int[] pull;

  private final GainQueue queue = new GainQueue();

  /** The vertices that changed sides since the best state of this pass. */
  private final IntList trail = new IntList();

  private Bisection(Graph graph, int[] side) {
    this.graph = graph;
    this.side = side;
    pull = new int[side.length];
    for (int v = 0; v < side.length; v++) {
      weights[side[v]] += graph.weight()[v];
    }
    int to = weights[0] < weights[1] ? 0 : 1;
    for (int pass = 0, idle = 0; pass < PASSES && idle < 2; pass++) {
      idle = improve(to) ? 0 : idle + 1;
      to = 1 - to;
    }
  }

  static Bisection of(Graph graph) {
    int[] arcWeight = new int[graph.arcs()];
    Arrays.fill(arcWeight, 1);
    return of(graph, arcWeight);
  }

  private static Bisection of(Graph graph, int[] arcWeight) {
    if (graph.size() > COARSEST) {
      Coarsening coarse = new Coarsening(graph, arcWeight);
      if (coarse.graph().size() < 0.9 * graph.size()) {
        return new Bisection(graph, coarse.project(of(coarse.graph(), coarse.arcWeight()).side));
      }
    }
    Bisection best = null;
    for (int trial = 0; trial < TRIALS; trial++) {
      Bisection next = new Bisection(graph, grow(graph, trial * (graph.size() - 1) / (TRIALS - 1)));
      if (best == null || next.cost() < best.cost()) {
        best = next;
      }
    }
    return best;
  }

  int[] vertices(int ofSide) {
    return graph.select(v -> side[v] == ofSide);
  }

  /** Grows side 0 breadth first until it is as heavy as side 1; its frontier separates them. */
  private static int[] grow(Graph graph, int seed) {
    int[] side = new int[graph.size()];
    Arrays.fill(side, 1);
    IntList reached = new IntList();
    int lead = graph.totalWeight();
    int spare = seed;
    for (int head = 0; lead > 0; head++) {
      while (head == reached.size()) {
        if (side[spare] == 1) {
          reached.add(spare);
          lead -= graph.weight()[spare];
        }
        spare = (spare + 1) % side.length;
      }
      int v = reached.get(head);
      side[v] = 0;
      lead -= graph.weight()[v];
      for (int a = graph.start()[v]; a < graph.start()[v + 1]; a++) {
        int u = graph.adjacent()[a];
        if (side[u] == 1) {
          side[u] = SEPARATOR;
          reached.add(u);
          lead -= graph.weight()[u];
        }
      }
    }
    return side;
  }

  /** The separator's weight, raised for sides that are out of balance. */
  private double cost() {
    return (weights[SEPARATOR] + 1) / Math.sqrt((weights[0] + 1.0) * (weights[1] + 1.0));
  }

  /** Moves the separator away from one side, through worse states too, and keeps the best. */
  private boolean improve(int to) {
    queue.clear();
    int length = enqueueSeparator(1 - to);
    double limit = LARGEST_SIDE * (weights[0] + weights[1] + weights[SEPARATOR]);
    double before = cost();
    double best = before;
    int fruitless = 0;
    while (!queue.isEmpty() && fruitless < 3 * length) {
      int v = queue.removeBest();
      if (side[v] == SEPARATOR && weights[to] + graph.weight()[v] <= limit) {
        move(v, to);
        fruitless++;
        if (cost() < best) {
          best = cost();
          fruitless = 0;
          trail.clear();
        }
      }
    }
    while (trail.size() > 0) {
      int v = trail.removeLast();
      assign(v, side[v] == to ? SEPARATOR : 1 - to);
    }
    return best < before;
  }

  private int enqueueSeparator(int from) {
    int length = 0;
    for (int v = 0; v < side.length; v++) {
      if (side[v] == SEPARATOR) {
        enqueue(v, from);
        length++;
      }
    }
    return length;
  }

  private void move(int v, int to) {
    assign(v, to);
    trail.add(v);
    for (int a = graph.start()[v]; a < graph.start()[v + 1]; a++) {
      int u = graph.adjacent()[a];
      if (side[u] == 1 - to) {
        assign(u, SEPARATOR);
        trail.add(u);
        enqueue(u, 1 - to);
        relieveNeighbours(u);
      }
    }
  }

  private void enqueue(int v, int from) {
    int sum = 0;
    for (int a = graph.start()[v]; a < graph.start()[v + 1]; a++) {
      int u = graph.adjacent()[a];
      sum += side[u] == from ? graph.weight()[u] : 0;
    }
    pull[v] = sum;
    queue.add(v, graph.weight()[v] - sum);
  }

  /** Gains only rise in a pass, so a vertex's older entries in the queue do no harm. */
  private void relieveNeighbours(int v) {
    for (int a = graph.start()[v]; a < graph.start()[v + 1]; a++) {
      int u = graph.adjacent()[a];
      if (side[u] == SEPARATOR) {
        pull[u] -= graph.weight()[v];
        queue.add(u, graph.weight()[u] - pull[u]);
      }
    }
  }

  private void assign(int v, int to) {
    weights[side[v]] -= graph.weight()[v];
    weights[to] += graph.weight()[v];
    side[v] = to;
  }
}
