package org.tiepoint.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.result.Result;
import org.tiepoint.model.Project;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** Every network of the peers gives their result, on both solvers, and survives conversion. */
class PeersTest {
  /** The dense solver takes minutes for these. */
  private static final String LARGE = "large/.*|vyberova_udrzba";

  @TempDir Path folder;

  private static Stream<DynamicTest> each(
      String peers, org.junit.jupiter.api.function.ThrowingConsumer<PeerCase> test)
      throws IOException {
    return DynamicTest.stream(
        Validation.cases(Places.shared("peers")).entrySet().stream()
            .filter(peer -> peer.getKey().matches(peers))
            .flatMap(peer -> peer.getValue().stream()),
        PeerCase::name,
        test);
  }

  @TestFactory
  Stream<DynamicTest> agrees() throws IOException {
    return each(
        ".*",
        plain -> {
          for (String solver :
              plain.name().matches(LARGE) ? List.of("sparse") : List.of("dense", "sparse")) {
            Map<String, String> options = new HashMap<>(plain.settings());
            options.put("solver", solver);
            Comparison found = plain.with(options, plain.change(), "").compare(Runs.TIEPOINT);
            assertTrue(found.within(plain.tolerance()), solver + Validation.row(plain, found));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> survivesTheLanguage() throws IOException {
    return each(".*", each -> roundTrip(each, Map.of(), 1e-7, "out.tie"));
  }

  @TestFactory
  Stream<DynamicTest> survivesGamaLocal() throws IOException {
    return each("gama-local", each -> roundTrip(each, Map.of(), 2e-6, "out.gkf"));
  }

  @TestFactory
  Stream<DynamicTest> survivesDna() throws IOException {
    return each(
        "DynAdjust",
        each -> {
          boolean free = List.of("skye", "sa-gnss").contains(each.name());
          PeerCase same = free ? each.with(Map.of("free", "true"), project -> {}, "") : each;
          roundTrip(
              same,
              same.settings(),
              1e-5,
              each.files().size() == 3
                  ? new String[] {"out.stn", "out.msr", "out.geo"}
                  : new String[] {"out.stn", "out.msr"});
        });
  }

  private void roundTrip(PeerCase each, Map<String, String> again, double metres, String... files) {
    Project project = Runs.TIEPOINT.read(each.files(), each.settings(), new Diagnostics());
    each.change().accept(project);
    Runs.TIEPOINT.convert(project, folder.resolve(files[0]), new Diagnostics());
    Result before = Runs.adjust(project);
    Result after =
        Runs.adjust(
            Runs.TIEPOINT.read(
                Stream.of(files).map(folder::resolve).toList(), again, new Diagnostics()));
    Runs.assertSame(before, after, metres);
    if (!files[0].endsWith(".gkf")) {
      assertEquals(before.observations().size(), after.observations().size());
    }
  }
}
