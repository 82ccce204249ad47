package org.tiepoint.compare;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The normal equations of the seven parameters of a {@link Similarity}. */
record Normals(RealMatrix matrix, RealVector right) {
  Normals() {
    this(
        MatrixUtils.createRealMatrix(Similarity.SIZE, Similarity.SIZE),
        MatrixUtils.createRealVector(Similarity.SIZE));
  }

  /** Adds the term of one entry of a weight matrix; the value is that of the second row. */
  void add(double[] row, double[] other, double value, double weight) {
    for (int i = 0; i < row.length; i++) {
      right.addToEntry(i, row[i] * weight * value);
      for (int j = 0; j < other.length; j++) {
        matrix.addToEntry(i, j, row[i] * weight * other[j]);
      }
    }
  }
}
