package org.tiepoint.tests.validation;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.core.Extensions;
import org.tiepoint.core.Tiepoint;

/**
 * Prints the tables of docs/validation.md. It needs no test library, so releng/validate can run it.
 */
public final class Validation {
  private Validation() {}

  /** The cases of every peer, under their headings. A new peer adds a line here. */
  static Map<String, List<PeerCase>> cases(Path peers) throws IOException {
    Map<String, List<PeerCase>> cases = new LinkedHashMap<>();
    cases.put("gama-local", GamaCases.local(peers.resolve("gama")));
    cases.put("gama-g3", GamaCases.g3(peers.resolve("gama/g3")));
    cases.put("DynAdjust", DynAdjustCases.of(peers.resolve("dynadjust")));
    cases.put("ADJUST", BluebookCases.of(peers.resolve("ngs")));
    return cases;
  }

  /**
   * Takes the folder of the peers' files, and perhaps a pattern for the names of cases. The exit
   * status is 1 if a case disagrees.
   */
  public static void main(String[] arguments) throws IOException {
    Tiepoint tiepoint =
        new Tiepoint(Extensions.onClassPath(Validation.class.getClassLoader(), new Diagnostics()));
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    boolean agree = true;
    for (Map.Entry<String, List<PeerCase>> peer : cases(Path.of(arguments[0])).entrySet()) {
      out.printf(
          "### %s%n%n| Case | Points | Degrees of freedom | v'Pv, %% | Coordinates, mm | Sigmas, %% | Note |%n|---|--:|--:|--:|--:|--:|---|%n",
          peer.getKey());
      for (PeerCase each :
          peer.getValue().stream()
              .filter(one -> arguments.length < 2 || one.name().matches(arguments[1]))
              .toList()) {
        try {
          Comparison found = each.compare(tiepoint);
          agree &= found.within(each.tolerance());
          out.println(row(each, found));
        } catch (InputException e) {
          agree = false;
          out.printf(
              "| %s | | | | | | **Refused:** %s |%n", each.name(), e.errors().get(0).message());
        }
      }
      out.println();
    }
    System.exit(agree ? 0 : 1);
  }

  static String row(PeerCase each, Comparison found) {
    String freedom =
        found.degreesOfFreedom()
            + (found.degreesOfFreedom() == found.expectedFreedom()
                ? ""
                : ", not " + found.expectedFreedom());
    return String.format(
        Locale.ROOT,
        "| %s | %d | %s | %s | %.3f | %.3f | %s |",
        each.name(),
        found.points(),
        freedom,
        Double.isInfinite(found.vtpv())
            ? ""
            : String.format(Locale.ROOT, "%.3f", 100 * found.vtpv()),
        1000 * found.coordinates(),
        100 * found.sigmas(),
        ((found.within(each.tolerance()) ? "" : "**Disagrees.** ") + each.note()).strip());
  }
}
