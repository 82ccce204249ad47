package org.tiepoint.tests.language;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.tests.Runs;

/** Observations with several values. */
class ValuesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"1000 -2000 0.5 m", "1000, -2000, 0.5m", "1 -2 km 500 mm", "1 km −2000 m 5e-1 m"})
  void aUnitServesTheValuesBeforeIt(String values) {
    assertArrayEquals(
        new double[] {1000, -2000, 0.5}, Texts.measurement("vector A B : " + values).getValues());
  }

  @ParameterizedTest
  @ValueSource(strings = {"?", "? ? ?", "? ? ? m"})
  void notMeasuredYet(String values) {
    assertTrue(
        Arrays.stream(Texts.measurement("vector A B : " + values).getValues())
            .allMatch(Double::isNaN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,5 2 m", "1 m 2 3", "1 2 m", "1 2 3 gon"})
  void nothingIsGuessed(String values) {
    Runs.assertRefused(() -> Texts.project("vector A B : " + values), ":1: error: ");
    assertFalse(Texts.messages("vector A B : " + values).get(0).contains("unknown"));
  }
}
