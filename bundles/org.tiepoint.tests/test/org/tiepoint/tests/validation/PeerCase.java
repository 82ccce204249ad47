package org.tiepoint.tests.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Progress;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.model.Project;

/**
 * One of a peer's networks.
 *
 * @param files the input
 * @param settings options, as after --set
 * @param change what is done to the input after reading it, to do as the peer did
 * @param note says why there are settings, a change or an unusual tolerance; else empty
 */
public record PeerCase(
    String name,
    List<Path> files,
    Map<String, String> settings,
    Consumer<Project> change,
    Supplier<Expected> expected,
    Comparison.Tolerance tolerance,
    String note) {

  /** A case that is adjusted as it is. */
  public static PeerCase of(String name, List<Path> files, Supplier<Expected> expected) {
    return new PeerCase(
        name, files, Map.of(), project -> {}, expected, Comparison.Tolerance.USUAL, "");
  }

  /** The same case, run as the peer ran it. */
  public PeerCase with(Map<String, String> options, Consumer<Project> edit, String reason) {
    return new PeerCase(name, files, options, edit, expected, tolerance, reason);
  }

  public PeerCase within(Comparison.Tolerance limits, String reason) {
    return new PeerCase(name, files, settings, change, expected, limits, reason);
  }

  Comparison compare(Tiepoint tiepoint) {
    Diagnostics diagnostics = new Diagnostics();
    Project project = tiepoint.read(files, settings, diagnostics);
    change.accept(project);
    return Comparison.of(tiepoint.adjust(project, diagnostics, Progress.NONE), expected.get());
  }
}
