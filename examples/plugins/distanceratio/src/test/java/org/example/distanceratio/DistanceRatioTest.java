package org.example.distanceratio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.testkit.TestKit;

class DistanceRatioTest {
  @Test
  void theSampleGivesItsTruth() {
    TestKit.checkDeclarations();
    Xyz found = TestKit.checkSample(Path.of("sample.tie")).point("C").position();
    assertEquals(300, found.x(), 1e-4);
    assertEquals(400, found.y(), 1e-4);
  }
}
