package org.tiepoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Progress;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.core.Extensions;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.model.Project;

/** Runs the engine as a library, with every extension on the class path. */
public final class Runs {
  /** The service under test. */
  public static final Tiepoint TIEPOINT =
      new Tiepoint(Extensions.onClassPath(Runs.class.getClassLoader(), new Diagnostics()));

  private Runs() {}

  /** Options written NAME=VALUE, as after --set. */
  public static Map<String, String> options(String... settings) {
    Map<String, String> options = new LinkedHashMap<>();
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      options.put(parts[0], parts[1]);
    }
    return options;
  }

  public static Project read(List<Path> files, String... settings) {
    return TIEPOINT.read(files, options(settings), new Diagnostics());
  }

  public static Result adjust(Project project) {
    return TIEPOINT.adjust(project, new Diagnostics(), Progress.NONE);
  }

  public static Result adjust(List<Path> files, String... settings) {
    Diagnostics diagnostics = new Diagnostics();
    return TIEPOINT.adjust(
        TIEPOINT.read(files, options(settings), diagnostics), diagnostics, Progress.NONE);
  }

  public static Result adjust(Path file, String... settings) {
    return adjust(List.of(file), settings);
  }

  /** Adjusts text in the language, as the file input.tie. */
  public static Result adjustText(String text, String... settings) {
    return adjust(write("input.tie", text), settings);
  }

  public static Result combine(String model, Path source, Path target, String... settings) {
    Diagnostics diagnostics = new Diagnostics();
    Project project =
        TIEPOINT.readCombination(model, source, target, options(settings), diagnostics);
    return TIEPOINT.adjust(project, diagnostics, Progress.NONE);
  }

  /** Asserts that the job refuses its input with messages that hold all these phrases. */
  public static void assertRefused(Runnable job, String... phrases) {
    String messages = assertThrows(InputException.class, job::run).getMessage();
    for (String phrase : phrases) {
      assertTrue(messages.contains(phrase), () -> "'" + phrase + "' is not in: " + messages);
    }
  }

  /** Asserts that a warning of the result holds this phrase. */
  public static void assertWarns(Result result, String phrase) {
    assertTrue(
        result.warnings().toString().contains(phrase),
        () -> "'" + phrase + "' is not in: " + result.warnings());
  }

  /** Asserts that two results have the same redundancy, fit, points and sigmas. */
  public static void assertSame(Result one, Result other, double metres) {
    assertEquals(one.statistics().degreesOfFreedom(), other.statistics().degreesOfFreedom());
    assertEquals(
        one.statistics().vtpv(), other.statistics().vtpv(), 1e-6 + 1e-4 * one.statistics().vtpv());
    Map<String, PointResult> twins =
        other.points().stream()
            .collect(Collectors.toMap(point -> point.network() + " " + point.id(), point -> point));
    assertEquals(one.points().size(), twins.size());
    for (PointResult point : one.points()) {
      PointResult twin = twins.get(point.network() + " " + point.id());
      for (int axis = 0; axis < 3; axis++) {
        assertEquals(point.position().get(axis), twin.position().get(axis), metres, point.id());
        assertEquals(
            point.covariance().sigma(axis),
            twin.covariance().sigma(axis),
            metres + 1e-4 * point.covariance().sigma(axis),
            point.id());
      }
    }
  }

  /** A file in a new folder; both go when the tests end. */
  public static Path write(String name, String text) {
    try {
      Path folder = Files.createTempDirectory("tiepoint-test");
      folder.toFile().deleteOnExit();
      Path file = Files.writeString(folder.resolve(name), text);
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
