package org.tiepoint.tests.combination;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Printed;
import org.tiepoint.tests.Runs;

/**
 * A layout is solved if its design has full rank, and otherwise refused by the names of its
 * parameters.
 */
class EstimabilityTest {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  @TestFactory
  Stream<DynamicTest> followsTheRanks() {
    return DynamicTest.stream(
        ThomsonTablesTest.table("estimability-recomputed").stream(),
        Printed::toString,
        row -> {
          Scene scene =
              scene(row.text("model").replace("section-4.1", "network-errors"), row.text("layout"));
          if (row.number("rank") == row.number("unknowns")) {
            assertEquals(
                row.number("equations") - row.number("rank"),
                scene.adjust().statistics().degreesOfFreedom());
          } else {
            Runs.assertRefused(scene::adjust, "parameter", " needs ");
          }
        });
  }

  private static Scene scene(String model, String layout) {
    int[] counts =
        layout.contains("parallel")
            ? new int[] {5, 5}
            : NUMBER
                .matcher(layout.replace("21 stations in two", "6 15"))
                .results()
                .mapToInt(each -> Integer.parseInt(each.group()))
                .toArray();
    boolean zones = counts.length == 2 && !model.startsWith("vanicek");
    Random random = new Random(7);
    Scene scene = new Scene();
    Map<String, Xyz> target = new LinkedHashMap<>();
    List<String> datums = List.of("A", "B", "C").subList(0, zones ? 1 : counts.length);
    for (int k = 0; k < datums.size(); k++) {
      String datum = datums.get(k);
      Xyz origin =
          layout.contains("parallel")
              ? Scene.at(39, -98, 0)
              : Scene.at(39 - 35 * k, -98 + 100 * k, 0);
      Map<String, Xyz> own = new LinkedHashMap<>();
      List<String> inner = new ArrayList<>(List.of(datum));
      Scene.cloud(random, zones ? counts[0] + counts[1] : counts[k], origin, 8e5)
          .forEach(
              (name, point) -> {
                if (zones && own.size() < counts[0]) {
                  inner.add(datum + name);
                }
                own.put(datum + name, point);
              });
      target.putAll(own);
      own.put(datum, origin);
      if (layout.contains("initial point")) {
        target.put(datum, origin);
      }
      scene.network(datum, own, 1, "initialPoint=" + datum, "innerZone=" + inner);
    }
    return scene.network("target", target, 1).combine(String.join(" ", datums), "target", model);
  }
}
