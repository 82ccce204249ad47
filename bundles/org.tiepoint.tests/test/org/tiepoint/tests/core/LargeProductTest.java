package org.tiepoint.tests.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.core.internal.problem.Matrices;

class LargeProductTest {
  @ParameterizedTest
  @ValueSource(ints = {129, 130, 131})
  void equalsEjml(int inner) {
    Random random = new Random(inner);
    DMatrixRMaj a = RandomMatrices_DDRM.rectangle(150, inner, random);
    IntStream.range(0, 600).forEach(i -> a.data[i] = 0);
    DMatrixRMaj b = RandomMatrices_DDRM.rectangle(inner, 140, random);
    double[] expected = CommonOps_DDRM.mult(a, b, null).data;
    assertArrayEquals(expected, Matrices.times(a, b).data, 1e-12);
    assertArrayEquals(
        expected, Matrices.timesTranspose(a, CommonOps_DDRM.transpose(b, null)).data, 1e-12);
  }
}
