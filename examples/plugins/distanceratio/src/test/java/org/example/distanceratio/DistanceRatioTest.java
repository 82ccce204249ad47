package org.example.distanceratio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.testkit.TestKit;

class DistanceRatioTest {
  @Test
  void theSampleGivesItsTruth() {
    TestKit.checkDeclarations();
    PointResult found = TestKit.checkSample(Path.of("sample.tie")).point("C");
    assertEquals(300, found.position().x(), 3 * found.covariance().sigma(0));
    assertEquals(400, found.position().y(), 3 * found.covariance().sigma(1));
  }
}
