package org.tiepoint.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** Kadaj (2016): the vectors of table 4 give the coordinates of table 3. */
class KadajExampleTest {
  private static final Map<String, Xyz> TABLE_3 =
      Map.of(
          "GIZY", new Xyz(3486403.5385, 1392187.3370, 5139218.6640),
          "JLGR", new Xyz(3878289.7496, 1092566.8446, 4928217.8516),
          "KOSZ", new Xyz(3590530.4065, 1042990.5409, 5150117.6518),
          "USDL", new Xyz(3837558.2233, 1596303.0315, 4822409.6403));

  @Test
  void givesTable3AlsoAfterARoundTrip() {
    Path example = Places.example("kadaj2016.tie");
    for (Path file : List.of(example, Texts.converted(Runs.read(List.of(example))))) {
      Result result = Runs.adjust(file);
      assertEquals(9, result.statistics().degreesOfFreedom());
      TABLE_3.forEach(
          (name, place) ->
              assertEquals(0, result.point(name).position().minus(place).norm(), 1e-4, name));
      // Each of three free stations of a complete graph has half the variance of one vector.
      assertEquals(0.010 / Math.sqrt(2), result.point("USDL").covariance().sigma(0), 1e-9);
    }
  }
}
