package org.tiepoint.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.model.Point;
import org.tiepoint.tests.Runs;

/** Tables as people save them: each gives the clean file's point, or a message with the cause. */
class SavedFilesTest {
  private static final String CLEAN = "id,lat,lon,h\n007,-33.5,151.25,120.5\n";
  private static final String SHEET =
      "<row r='1'><c r='A1' t='inlineStr'><is><t>Survey</t></is></c><c r='B1' s='1'><v>45000</v></c></row>"
          + "<row r='3'><c r='A3' t='s'><v>0</v></c><c r='B3' t='s'><v>1</v></c><c r='C3' t='s'><v>2</v></c><c r='D3' t='s'><v>3</v></c></row>"
          + "<row r='4'><c r='A4' s='2'><v>7</v></c><c r='B4'><v>-33.5</v></c><c r='C4'><f>B4+184.75</f><v>151.25</v></c><c r='D4'><v>120.50000000000001</v></c></row>";

  private static void assertClean(Path file, String... settings) {
    Point point = Runs.read(List.of(file), settings).getNetworks().get(0).getPoints().get(0);
    assertEquals("007", point.getName());
    assertFalse(point.isOrthometric());
    assertArrayEquals(
        new double[] {Math.toRadians(-33.5), Math.toRadians(151.25), 120.5},
        point.getCoordinates(),
        1e-14);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "\ufeffid,lat,lon,h\r007,-33.5,151.25,120.5",
        "Survey of May, 2020, by the city\r\n\r\nStation;Latitude;Longitude;Height [m]\r\n;;;\r\n007;−33,5;151,25;120,5\r\n",
        "\"Point ID\"\t\"LAT\"\t\"LONG\"\t\"Ellipsoidal height\"\n\"007\"\t33°30′00″S\t151°15′E\t120,5",
        "id,lat,lon,h\n007,33.5S,E 151.25,120.5",
        "id,lat,lon,h\n007,-33 30 00,151:15:00.0,120.5"
      })
  void everyFormGivesTheSamePoint(String text) throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      assertClean(Files.write(Runs.write("points.txt", ""), text.getBytes(encoding)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ID,LAT,LON,H~A,1,2,3|above the geoid or above the ellipsoid",
        "id,lat,lon,h~A,151.25E,33.5S,3|columns exchanged",
        "id;x;y~A;1,234;1.234|decimal mark",
        "A,1,2~id,x,y~B,1,2|no column id",
        "name,station,x,y~A,B,1,2|has id twice"
      })
  void whatIsAmbiguousIsNamed(String text, String cause) {
    Runs.assertRefused(
        () -> Runs.read(List.of(Runs.write("p.csv", text.replace('~', '\n')))), cause);
  }

  @Test
  void aCodePageMustBeNamed() throws IOException {
    Path file =
        Files.write(
            Runs.write("p.csv", ""), CLEAN.replace("-33.5", "33°30'S").getBytes("windows-1252"));
    Runs.assertRefused(() -> Runs.read(List.of(file)), "p.csv:2", "encoding=windows-1252");
    assertClean(file, "encoding=windows-1252");
  }

  @Test
  void aWorkbookIsReadAsItIsShown() throws IOException {
    assertClean(Xlsx.write(Xlsx.parts("", SHEET)));
    Path two = Xlsx.write(Xlsx.parts(SHEET, SHEET));
    assertClean(two, "sheet=S1");
    Runs.assertRefused(() -> Runs.read(List.of(two)), "the sheets S0 and S1");
    Path dated = Xlsx.write(Xlsx.parts(SHEET.replace("r='B4'", "r='B4' s='1'")));
    Runs.assertRefused(() -> Runs.read(List.of(dated)), "book.xlsx:4", "a date or a time");
    Path uncomputed = Xlsx.write(Xlsx.parts(SHEET.replace("<v>151.25</v>", "")));
    Runs.assertRefused(() -> Runs.read(List.of(uncomputed)), "C4", "never computed");
    Path swollen = Xlsx.write(Xlsx.parts("<row/>".repeat(3_000_000)));
    Runs.assertRefused(() -> Runs.read(List.of(swollen)), "200 times its size");
  }

  @Test
  void aDamagedWorkbookGivesAProjectOrAMessage() throws IOException {
    Random random = new Random(9);
    int read = 0;
    for (int trial = 0; trial < 400; trial++) {
      Map<String, String> parts = Xlsx.parts(SHEET);
      String victim = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
      int at = random.nextInt(parts.get(victim).length());
      parts.put(
          victim,
          new StringBuilder(parts.get(victim))
              .replace(at, at + 1, List.of("", "9", "Z", "-", "99999999999").get(trial % 5))
              .toString());
      Path file = Xlsx.write(parts);
      if (trial % 4 == 0) {
        byte[] bytes = Files.readAllBytes(file);
        bytes[random.nextInt(bytes.length)] ^= 0x55;
        Files.write(file, bytes);
      }
      Diagnostics diagnostics = new Diagnostics();
      read += diagnostics.attempt(() -> Runs.read(List.of(file))) ? 1 : 0;
      assertFalse(
          diagnostics.all().toString().matches("(?s).*(Exception|null).*"),
          diagnostics.all().toString());
    }
    assertTrue(read > 10 && read < 300, "read: " + read);
  }
}
