package org.tiepoint.workbench;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.core.DropinFolders;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.dsl.ide.Language;
import org.tiepoint.dsl.ide.Run;
import org.tiepoint.dsl.ide.Span;
import org.tiepoint.report.view.Chart;
import org.tiepoint.report.view.Verdict;
import org.tiepoint.runtime.Installation;

/** What the editors and the views share: the services, the last run and the selection. */
public final class Desk {
  private final Diagnostics startup = new Diagnostics();
  private final Tiepoint service =
      new Tiepoint(Installation.extensions(DropinFolders.jars(List.of(), startup), startup));
  private final Language services = new Language(service);
  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
  private final List<Consumer<Object>> followers = new CopyOnWriteArrayList<>();
  private volatile Optional<Shown> last = Optional.empty();
  private volatile boolean outdated;
  private volatile String note = "";
  private Optional<Object> chosen = Optional.empty();

  /** A run, with its map. */
  public record Shown(Run run, Chart chart, String verdict) {}

  private static final class Holder {
    static final Desk DESK = new Desk();
  }

  private Desk() {}

  public static Desk get() {
    return Holder.DESK;
  }

  public Tiepoint tiepoint() {
    return service;
  }

  public Language language() {
    return services;
  }

  /** What was wrong with the drop-ins. */
  public List<Diagnostic> startupMessages() {
    return startup.all();
  }

  public Optional<Shown> shown() {
    return last;
  }

  /** Whether the files have changed since the last run. */
  public boolean isStale() {
    return outdated;
  }

  /** One line on the state of the results. */
  public String status() {
    String state =
        last.map(
                each ->
                    outdated
                        ? "STALE: the input has changed since this result. F5 adjusts again."
                        : each.run().root().getFileName() + ": " + each.verdict())
            .orElse("F5 adjusts the open file.");
    return note.isEmpty()
        ? state
        : note
            + (outdated
                ? " The result shown is STALE."
                : last.map(
                        each ->
                            " The result shown is the earlier one of "
                                + each.run().root().getFileName()
                                + ".")
                    .orElse(""));
  }

  /** Shows a new result. It lays out the map, so it is not for the UI thread. */
  public void show(Run run) {
    last =
        Optional.of(
            new Shown(
                run,
                new Chart(run.result()),
                Verdict.global(run.result().statistics())
                    + Verdict.failures(run.result()).map(text -> " " + text).orElse("")));
    outdated = run.isStale();
    Ui.later(() -> chosen = Optional.empty());
    tell("");
  }

  /** Puts a note in place of the verdict, or with an empty one takes it away. */
  public void tell(String text) {
    note = text;
    Ui.later(() -> watchers.forEach(Runnable::run));
  }

  /** Looks whether the files have changed. It may read them, so it is not for the UI thread. */
  public void review() {
    boolean now = last.filter(each -> each.run().isStale()).isPresent();
    if (now != outdated) {
      outdated = now;
      tell(note);
    }
  }

  /** The selected point, observation or parameter. */
  public Optional<Object> selection() {
    return chosen;
  }

  /** Selects an item in every view; on the UI thread. */
  public void select(Object item) {
    chosen = Optional.of(item);
    followers.forEach(each -> each.accept(item));
  }

  /** Selects an item in every view, and shows its line. */
  public void reveal(Object item) {
    select(item);
    Source source =
        item instanceof PointResult point
            ? point.station().source()
            : item instanceof ObservationResult observation
                ? observation.source()
                : ((ParameterResult) item).source();
    if (source.line() > 0) {
      Editors.reveal(Span.of(source), false);
    }
  }

  /** Tells a view, as long as it lives, of each new state and each new selection. */
  public void watch(Control owner, Runnable changed, Consumer<Object> selected) {
    watchers.add(changed);
    followers.add(selected);
    owner.addDisposeListener(
        event -> {
          watchers.remove(changed);
          followers.remove(selected);
        });
    changed.run();
  }
}
