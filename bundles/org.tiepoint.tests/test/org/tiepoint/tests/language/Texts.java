package org.tiepoint.tests.language;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.model.Configured;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Project;
import org.tiepoint.model.Setting;
import org.tiepoint.tests.Runs;

/** Reads texts in the language. */
final class Texts {
  /** Has every kind of statement. */
  static final String SAMPLE =
      """
      format 1
      title = "All: of {it}"
      ellipsoid E  a = 6378200 m  inverseFlattening = 298.3
      datum D { ellipsoid = E }
      network n on D {
        instrument edm  sigma = 2 mm + 2 ppm
        point A  lat = 39°13'26.686"  lon = -98d32m30.506s  h = 599.4 m  // a comment
        point "ST. JOHNS"  lat = 39.1 deg  lon = 98°30'03"W  H = 5 m  description = "a \\"b\\""
        point 007  x = 1 m  y = 2.25 m  z = 3 m
        point off
        distance A 007 : 1204.551 m  instrument = edm
        off distance A "ST. JOHNS" : 4.5 m  covariance = [4] mm2
        directions A as s1  sigma = 3 cc {
          off : 0 gon
          off 007 : 52.3411 gon
        }
        group g {
          distance A 007 : ?
          angle A off 007 : 12° 30' 15.5"
          covariance = [
            1.0
            0.5 25.0
          ] mm2 cc2
        }
        constraints {
          fix A in [north, east]
          weight 007  sigma = [1, 2, 3] mm
        }
        inner translation, scale over [A, off]
      }
      network m { point A }
      combine n -> m using bursa { hold = [rx, scale = 1 ppm] }
      """;

  private Texts() {}

  static Project project(String text, String... settings) {
    return Runs.read(List.of(Runs.write("input.tie", text)), settings);
  }

  static Network network(String text) {
    return project(text).getNetworks().get(0);
  }

  static Measurement measurement(String text) {
    return network(text).getMeasurements().get(0);
  }

  /** Each as "LINE: message". */
  static List<String> messages(String text) {
    Diagnostics diagnostics = new Diagnostics();
    Path file = Runs.write("input.tie", text);
    diagnostics.attempt(() -> Runs.TIEPOINT.read(List.of(file), Map.of(), diagnostics));
    return diagnostics.all().stream()
        .map(each -> each.source().line() + ": " + each.message())
        .toList();
  }

  static Map<String, String> options(Configured owner) {
    return owner.getSettings().stream()
        .collect(Collectors.toMap(Setting::getName, Setting::getValue));
  }

  /** Writes a project in the language, and returns the new file. */
  static Path converted(Project project) {
    Path file = Runs.write("converted.tie", "");
    Runs.TIEPOINT.convert(project, file, new Diagnostics());
    return file;
  }

  static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
