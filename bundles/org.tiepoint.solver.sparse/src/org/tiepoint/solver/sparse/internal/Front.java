package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;
import java.util.List;

/**
 * The structure of one supernode's frontal matrix. Its rows are in ascending order of position: the
 * boundary, which belongs to ancestors, and then the supernode's own unknowns.
 */
final class Front {
  final int number;
  final int firstVertex;
  final int endVertex;

  /** The position of each row. */
  final int[] rows;

  final int boundary;

  /** In descending order of number, so the costliest is first. */
  final List<Front> children;

  /** The number after the last of this subtree. */
  final int end;

  /** The floating-point operations of factoring this subtree. */
  final double work;

  /** The row in this front of each of the pattern's columns, supervariable by supervariable. */
  final int[] slots;

  /** The row in the parent of each row of the boundary. */
  final int[] inParent;

  /**
   * Finds the structure from that of the children.
   *
   * @param rowOf scratch of a number for each position, all zero before and after
   */
  Front(int number, Supernodes supernodes, List<Front> children, Pattern pattern, int[] rowOf) {
    this.number = number;
    this.children = children;
    firstVertex = supernodes.firstVertex(number);
    endVertex = supernodes.firstVertex(number + 1);
    end = children.isEmpty() ? number + 1 : children.get(0).end;
    IntList reached = new IntList();
    int columns = 0;
    for (int v = firstVertex; v < endVertex; v++) {
      reach(pattern.columns(v), pattern.columns(v).length, rowOf, reached);
      columns += pattern.columns(v).length;
    }
    double below = 0;
    for (Front child : children) {
      reach(child.rows, child.boundary, rowOf, reached);
      below += child.work;
    }
    rows = reached.toArray();
    Arrays.sort(rows);
    boundary = rows.length - pattern.firstPosition(endVertex) + pattern.firstPosition(firstVertex);
    work = below + EliminationTree.work(width(), boundary);
    inParent = new int[boundary];
    slots = new int[columns];
    link(pattern, rowOf);
  }

  int width() {
    return rows.length - boundary;
  }

  private static void reach(int[] positions, int count, int[] seen, IntList reached) {
    for (int i = 0; i < count; i++) {
      if (seen[positions[i]] == 0) {
        seen[positions[i]] = 1;
        reached.add(positions[i]);
      }
    }
  }

  private void link(Pattern pattern, int[] rowOf) {
    for (int i = 0; i < rows.length; i++) {
      rowOf[rows[i]] = i;
    }
    int slot = 0;
    for (int v = firstVertex; v < endVertex; v++) {
      for (int position : pattern.columns(v)) {
        slots[slot++] = rowOf[position];
      }
    }
    for (Front child : children) {
      for (int i = 0; i < child.boundary; i++) {
        child.inParent[i] = rowOf[child.rows[i]];
      }
    }
    for (int position : rows) {
      rowOf[position] = 0;
    }
  }
}
