package org.example.affinenine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.result.Result;
import org.tiepoint.testkit.TestKit;

class AffineNineTest {
  @Test
  void theSampleGivesItsTruth() {
    TestKit.checkDeclarations();
    Result result = TestKit.checkSample(Path.of("sample.tie"));
    assertEquals(10, result.parameter("tx").value(), 3 * result.parameter("tx").sigma());
    assertEquals(1, result.parameter("rz").value(), 3 * result.parameter("rz").sigma());
    assertEquals(-2, result.parameter("scale_y").value(), 3 * result.parameter("scale_y").sigma());
  }
}
