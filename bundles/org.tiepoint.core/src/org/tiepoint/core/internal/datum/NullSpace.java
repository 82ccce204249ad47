package org.tiepoint.core.internal.datum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.core.internal.normals.StiffenedNormals;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Unknowns;

/**
 * The motions that change no equation, or nearly none. They are found from the equations alone:
 * every such motion is a combination of the responses to forces at the springs.
 *
 * <p>A motion is judged by the largest change that it makes in any cluster, relative to what terms
 * of its size could make. Weights do not enter, so a loose prior is no defect.
 *
 * @param free they change nothing
 * @param weak they change little, like the shift of a small terrestrial network on the ellipsoid
 */
record NullSpace(List<double[]> free, List<double[]> weak) {
  private static final double FREE = 1e-8;
  private static final double WEAK = 1e-4;

  /** In metres: a weak motion that is known no better than this is as good as free. */
  private static final double UNKNOWN = 1000;

  static NullSpace of(StiffenedNormals normals, Unknowns unknowns, List<double[]> responses) {
    NullSpace space = new NullSpace(new ArrayList<>(), new ArrayList<>());
    // The second round separates the free from the weak, with the stiff ones out of the way.
    List<double[]> motions =
        softest(normals, softest(normals, Matrices.orthonormal(responses, normals::product, 0)));
    if (motions.isEmpty()) {
      return space;
    }
    double[] largest = new double[motions.size()];
    double[] energy = new double[motions.size()];
    normals.forEach(
        (columns, design, share) -> {
          DMatrixRMaj effects = StiffenedNormals.effects(columns, design, motions);
          for (int k = 0; k < largest.length; k++) {
            double[] own = Matrices.columns(effects, k).data;
            double squares = Matrices.dot(own, own);
            energy[k] += squares;
            largest[k] = Math.max(largest[k], squares / share);
          }
        });
    for (int k = 0; k < largest.length; k++) {
      double[] motion = motions.get(k);
      double reach =
          max(motion.length, id -> Math.abs(motion[id]) * Math.sqrt(normals.stiffness()[id]));
      double metres =
          max(motion.length, id -> unknowns.isCoordinate(id) ? Math.abs(motion[id]) : 0);
      double ratio = Math.sqrt(largest[k]) / reach;
      if (ratio < WEAK) {
        (ratio < FREE || metres > UNKNOWN * Math.sqrt(energy[k]) ? space.free : space.weak)
            .add(motion);
      }
    }
    return space;
  }

  List<double[]> all() {
    return Stream.concat(free.stream(), weak.stream()).toList();
  }

  private static double max(int size, IntToDoubleFunction entry) {
    return IntStream.range(0, size).mapToDouble(entry).max().orElse(0);
  }

  private static List<double[]> softest(StiffenedNormals normals, List<double[]> motions) {
    return Matrices.combine(
        motions,
        Matrices.eigen(normals.energy(motions, true)).where(value -> value < WEAK * WEAK * 100));
  }
}
