package org.tiepoint.tests.formats;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Value;
import org.tiepoint.api.result.Result;
import org.tiepoint.model.Project;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** Whatever is done to a file, the outcome is a result or a message with its place. */
class ReadersMutationTest {
  private static final List<String> PIECES =
      List.of(
          " ",
          "\n",
          "\r",
          "\t",
          "-",
          ".",
          ",",
          ";",
          "\"",
          "<",
          ">",
          "&",
          "*",
          "0",
          "9",
          "99999999999",
          "e9",
          "e999",
          "NaN",
          "\u0000",
          "é",
          "X",
          "D",
          "");

  private static final String DYNAML =
"""
<DnaXmlFormat type="Combined File">
<DnaStation><Name>A</Name><Constraints>CCC</Constraints><Type>XYZ</Type>
<StationCoord><XAxis>4045000</XAxis><YAxis>713000</YAxis><Height>4863000</Height></StationCoord></DnaStation>
<DnaStation><Name>B</Name><Constraints>FFF</Constraints><Type>LLH</Type>
<StationCoord><XAxis>50.0000</XAxis><YAxis>10.0000</YAxis><Height>300</Height></StationCoord></DnaStation>
<DnaMeasurement><Type>G</Type><First>A</First><Second>B</Second><GPSBaseline><X>10</X><Y>20</Y><Z>30</Z>
<SigmaXX>1e-6</SigmaXX><SigmaXY>0</SigmaXY><SigmaXZ>0</SigmaXZ><SigmaYY>1e-6</SigmaYY><SigmaYZ>0</SigmaYZ><SigmaZZ>1e-6</SigmaZZ></GPSBaseline></DnaMeasurement>
</DnaXmlFormat>
""";
  private static final String G3 =
"""
<gnu-gama-data><g3-model><constants><ellipsoid><id>grs80</id></ellipsoid></constants>
<fixed><n/><e/><u/></fixed><point><id>A</id><x>4045000</x><y>713000</y><z>4863000</z></point>
<free><n/><e/><u/></free><point><id>B</id><x>4045010</x><y>713020</y><z>4863030</z></point>
<obs><vector><from>A</from><to>B</to><dx>10</dx><dy>20</dy><dz>30</dz></vector>
<cov-mat><dim>3</dim><band>1</band><flt>9</flt><flt>1</flt><flt>9</flt><flt>1</flt><flt>9</flt></cov-mat></obs>
</g3-model></gnu-gama-data>
""";

  static Stream<Arguments> samples() throws IOException {
    Path gama = Runs.write("plane.gkf", "");
    Runs.TIEPOINT.convert(
        Runs.read(List.of(Places.example("levelling.tie"))), gama, new Diagnostics());
    Path json = Runs.write("result.json", "");
    Path normals = Runs.write("part.neq", "");
    Project triangle = Runs.read(Samples.files(Samples.POINTS, Samples.VECTORS));
    Runs.TIEPOINT.export(Runs.adjust(triangle), "json", json);
    Runs.TIEPOINT.reduce(triangle, "C", normals, new Diagnostics(), Progress.NONE);
    return Stream.of(
        Arguments.of("DNA", List.of(Samples.STATIONS, Samples.MEASUREMENTS)),
        Arguments.of("SINEX", List.of(SinexTest.sinex(SinexTest.ESTIMATE + SinexTest.COVARIANCE))),
        Arguments.of("result", List.of(Files.readString(json))),
        Arguments.of("normal equations", List.of(Files.readString(normals))),
        Arguments.of("DynaML", List.of(DYNAML)),
        Arguments.of("gama-g3", List.of(G3)),
        Arguments.of(
            "DNA geoid",
            List.of(
                Samples.STATIONS,
                Samples.MEASUREMENTS,
                "# DNA geoid file.\n%-41s%9s%19s%10s\n"
                    .formatted("C", "4.780", "-7.168", "-4.144"))),
        Arguments.of("GVX", List.of(Samples.GVX)),
        Arguments.of(
            "Bluebook",
            List.of(Samples.B_FILE, Samples.G_FILE, Samples.A_FILE + "VS   2.000   3.000\n")),
        Arguments.of("CSV", List.of(Samples.POINTS, Samples.VECTORS)),
        Arguments.of("gama-local", List.of(Files.readString(gama))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void everyOutcomeIsAResultOrAMessage(String format, List<String> texts) {
    Random random = new Random(format.hashCode());
    int solved = 0;
    for (int trial = 0; trial < 300; trial++) {
      String[] mutated = texts.toArray(String[]::new);
      int victim = random.nextInt(mutated.length);
      StringBuilder text = new StringBuilder(mutated[victim]);
      int at = random.nextInt(text.length());
      mutated[victim] =
          text.replace(
                  at,
                  at + new int[] {0, 1, 1, 1, 7, 9999}[random.nextInt(6)],
                  PIECES.get(random.nextInt(PIECES.size())))
              .toString();
      try {
        Result result = Runs.adjust(Samples.files(mutated), "free=true");
        assertTrue(Double.isFinite(result.statistics().vtpv()), mutated[victim]);
        solved++;
      } catch (InputException e) {
        assertFalse(e.getMessage().matches("(?s).*(Exception|null).*"), e.getMessage());
      } catch (RuntimeException e) {
        fail(mutated[victim], e);
      }
    }
    assertTrue(solved > 0 && solved < 290, "solved: " + solved);
  }

  @Test
  void aDamagedGravityFieldGivesAResultOrAMessage() throws IOException {
    String field =
        Files.readString(Places.example("lerch1974/truth.gfc"))
            .replace("max_degree 8", "max_degree 3")
            .replaceFirst("(?s)gfc 4 .*", "");
    Random random = new Random(74);
    int solved = 0;
    for (int trial = 0; trial < 150; trial++) {
      int at = random.nextInt(field.length());
      Path file =
          Runs.write(
              "field.gfc",
              new StringBuilder(field)
                  .replace(at, at + 1, PIECES.get(random.nextInt(PIECES.size())))
                  .toString());
      Diagnostics faults = new Diagnostics();
      solved +=
          faults.attempt(
                  () ->
                      Runs.adjustText(
                          "ellipsoid = GRS80\nfieldDegree = 2\ngravityField = "
                              + Value.quote(file.toString())
                              + "\nimport "
                              + Value.quote(Places.example("lerch1974/anomalies.csv").toString())
                              + " as meanAnomaly  sigma = 2 mGal"))
              ? 1
              : 0;
      assertFalse(
          faults.all().toString().matches("(?s).*(Exception|null).*"), faults.all().toString());
    }
    assertTrue(solved > 0 && solved < 145, "solved: " + solved);
  }
}
