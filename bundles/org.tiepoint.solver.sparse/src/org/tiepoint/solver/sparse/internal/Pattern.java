package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;
import org.tiepoint.api.solver.TooLargeException;

/**
 * Where the entries of N, and likewise of its inverse, lie in one array.
 *
 * <p>Unknowns have <i>positions</i> in reverse order of elimination, and supervariables are
 * numbered likewise. Each supervariable stores a rectangle by rows: its own positions against those
 * of its lower-numbered neighbours and itself.
 */
final class Pattern {
  private final int[] positionOf;
  private final int[] unknownAt;
  private final int[] vertexAt;
  private final int[] firstPosition;
  private final int[][] columns;
  private final int[] offset;

  Pattern(Supervariables variables, Graph graph, int[] vertices) {
    int n = vertices.length;
    unknownAt = new int[variables.unknowns()];
    vertexAt = new int[unknownAt.length];
    firstPosition = new int[n + 1];
    columns = new int[n][];
    offset = new int[n + 1];
    int[] number = Graph.inverse(vertices);
    IntList reached = new IntList();
    long entries = 0;
    for (int v = 0; v < n; v++) {
      int weight = graph.weight()[vertices[v]];
      firstPosition[v + 1] = firstPosition[v] + weight;
      for (int i = 0; i < weight; i++) {
        unknownAt[firstPosition[v] + i] = variables.firstUnknown(vertices[v]) + i;
        vertexAt[firstPosition[v] + i] = v;
      }
      reached.clear();
      for (int a = graph.start()[vertices[v]]; a < graph.start()[vertices[v] + 1]; a++) {
        if (number[graph.adjacent()[a]] < v) {
          addPositions(number[graph.adjacent()[a]], reached);
        }
      }
      addPositions(v, reached);
      columns[v] = reached.toArray();
      Arrays.sort(columns[v]);
      entries += (long) weight * reached.size();
      offset[v + 1] = (int) entries;
    }
    if (entries > Integer.MAX_VALUE) {
      throw new TooLargeException(3L * Double.BYTES * entries);
    }
    positionOf = Graph.inverse(unknownAt);
  }

  private void addPositions(int vertex, IntList list) {
    for (int p = firstPosition[vertex]; p < firstPosition[vertex + 1]; p++) {
      list.add(p);
    }
  }

  int size() {
    return unknownAt.length;
  }

  int entries() {
    return offset[columns.length];
  }

  int unknownAt(int position) {
    return unknownAt[position];
  }

  int firstPosition(int vertex) {
    return firstPosition[vertex];
  }

  /** The positions that a supervariable's rows reach, in ascending order. */
  int[] columns(int vertex) {
    return columns[vertex];
  }

  int offset(int vertex) {
    return offset[vertex];
  }

  /** The index of each entry of the square block on these unknowns; mirror images share one. */
  int[] locate(int[] unknowns) {
    int n = unknowns.length;
    int[] indices = new int[n * n];
    int i = 0;
    while (i < n) {
      int rowsEnd = runEnd(unknowns, i);
      int j = 0;
      while (j < n) {
        int columnsEnd = runEnd(unknowns, j);
        if (positionOf[unknowns[j]] <= positionOf[unknowns[i]]) {
          locateRuns(unknowns, i, rowsEnd, j, columnsEnd, indices);
        }
        j = columnsEnd;
      }
      i = rowsEnd;
    }
    return indices;
  }

  /** The end of the run of consecutive unknowns of one supervariable. */
  private int runEnd(int[] unknowns, int from) {
    int position = positionOf[unknowns[from]];
    int limit = Math.min(unknowns.length, from + firstPosition[vertexAt[position] + 1] - position);
    int end = from + 1;
    while (end < limit && unknowns[end] == unknowns[end - 1] + 1) {
      end++;
    }
    return end;
  }

  private void locateRuns(
      int[] unknowns, int row, int rowsEnd, int column, int end, int[] indices) {
    int position = positionOf[unknowns[row]];
    int vertex = vertexAt[position];
    int found = Arrays.binarySearch(columns[vertex], positionOf[unknowns[column]]);
    if (found < 0) {
      throw new IllegalArgumentException(
          "no clique holds the unknowns " + unknowns[row] + " and " + unknowns[column]);
    }
    int n = unknowns.length;
    int width = columns[vertex].length;
    int index = offset[vertex] + (position - firstPosition[vertex]) * width + found - column;
    for (int i = row; i < rowsEnd; i++) {
      int last = row == column ? i + 1 : end;
      for (int j = column; j < last; j++) {
        indices[i * n + j] = index + j;
        indices[j * n + i] = index + j;
      }
      index += width;
    }
  }
}
