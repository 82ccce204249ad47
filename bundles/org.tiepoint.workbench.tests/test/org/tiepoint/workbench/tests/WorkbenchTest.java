package org.tiepoint.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.workbench.Desk;
import org.tiepoint.workbench.Editors;
import org.tiepoint.workbench.Ui;
import org.tiepoint.workbench.commands.NewNetworkWizard;
import org.tiepoint.workbench.editor.Proposals;
import org.tiepoint.workbench.start.Welcome;
import org.tiepoint.workbench.views.MapCanvas;
import org.tiepoint.workbench.views.MapView;
import org.tiepoint.workbench.views.SheetView;

/** Drives the real workbench, on its UI thread. */
class WorkbenchTest {
  @TempDir Path folder;

  @AfterEach
  void closeEditors() {
    Ui.page().closeAllEditors(false);
  }

  @Test
  void theMenusAreOurs() {
    assertEquals(
        List.of("&File", "&Edit", "&Network", "&View", "&Help"),
        Arrays.stream(Ui.shell().getMenuBar().getItems()).map(MenuItem::getText).toList());
    assertEquals("Tiepoint", Platform.getProduct().getName());
  }

  @Test
  void anErrorInAnExampleGetsAMarkerAndLosesIt() throws Exception {
    ITextEditor editor = Welcome.openExample("kadaj2016.tie");
    IDocument text = Editors.document(editor);
    text.replace(text.getLength(), 0, "fix GIZZ\n");
    await(() -> markers(editor).toString().contains("unknown point 'GIZZ'"));
    assertTrue(markers(editor).get(0).startsWith(text.getNumberOfLines() - 1 + ": "));
    editor.getAction(ITextEditorActionConstants.UNDO).run();
    await(() -> !markers(editor).toString().contains("GIZZ"));
  }

  @Test
  void aDroppedInTypeIsCompleted() throws IOException {
    ITextEditor editor =
        Editors.open(Files.writeString(folder.resolve("a.tie"), "point A\ntap"), true);
    ITextViewer viewer = (ITextViewer) editor.getAdapter(ITextOperationTarget.class);
    ICompletionProposal[] choices = new Proposals().computeCompletionProposals(viewer, 11);
    assertEquals(1, choices.length);
    ((ICompletionProposalExtension2) choices[0]).apply(viewer, '\0', 0, 11);
    assertEquals("point A\ntapeLength from to : length m", viewer.getDocument().get());
  }

  @Test
  void aPointIsRenamedAcrossFiles() throws IOException {
    Path points = Files.writeString(folder.resolve("points.tie"), "point A\npoint B // not A\n");
    ITextEditor editor =
        Editors.open(
            Files.writeString(folder.resolve("main.tie"), "include \"points.tie\"\nfix A\n"), true);
    editor.selectAndReveal(25, 0);
    Display.getCurrent().timerExec(100, () -> answerDialog("St. John"));
    command("rename");
    await(editor::isDirty);
    assertEquals("include \"points.tie\"\nfix \"St. John\"\n", Editors.document(editor).get());
    assertEquals(
        "point \"St. John\"\npoint B // not A\n",
        Editors.document(Editors.open(points, true)).get());
  }

  @Test
  void aBlunderIsFoundFromTheMapAndSwitchedOff() throws Exception {
    Path file = folder.resolve("net.tie");
    NewNetworkWizard.create("gnss", file);
    Files.writeString(
        file, "vector A B : -130.512 700.044 12.990 m  sigma = 3 mm\n", StandardOpenOption.APPEND);
    ITextEditor editor = adjusted(file);
    String before = Editors.document(editor).get();
    await(() -> markers(editor).toString().contains("16: vector A B fails its test"));
    Desk.Shown shown = Desk.get().shown().orElseThrow();
    click(shown.chart().places(shown.run().result().point("C")).get(0));
    assertEquals("point C", selected(editor).getText());
    Table points = ((SheetView) Ui.page().showView(Ui.ID + "points")).table();
    await(() -> points.getSelectionCount() == 1 && "C".equals(points.getSelection()[0].getText(0)));

    Table observations = ((SheetView) Ui.page().showView(Ui.ID + "observations")).table();
    await(() -> observations.getItemCount() == 12);
    observations.setSelection(11);
    observations.notifyListeners(SWT.Selection, new Event());
    assertEquals(15, selected(editor).getStartLine());
    command("off");
    await(Desk.get()::isStale);
    assertTrue(Editors.document(editor).get().contains("\noff vector A B"));
    editor.getAction(ITextEditorActionConstants.UNDO).run();
    assertEquals(before, Editors.document(editor).get());
    await(() -> !Desk.get().isStale());
  }

  @Test
  void everyTemplateAdjustsAsItIs() throws IOException {
    for (String kind : NewNetworkWizard.KINDS) {
      Path file = folder.resolve(kind + ".tie");
      NewNetworkWizard.create(kind, file);
      adjusted(file);
      assertTrue(Desk.get().status().contains("passed"), Desk.get().status());
    }
  }

  @Test
  void aCancelledRunLeavesTheLastResult() throws IOException {
    String line = "point P%1$d\nheightDifference A P%1$d : 1 m  sigma = 1 mm\n";
    Path file =
        Files.writeString(
            folder.resolve("long.tie"),
            IntStream.range(0, 20_000)
                .mapToObj(line::formatted)
                .collect(Collectors.joining("", "point A z = 0 m\nfix A\n", "")));
    Editors.open(file, true);
    Optional<Desk.Shown> before = Desk.get().shown();
    command("adjust");
    await(() -> Desk.get().status().contains("cancels"));
    command("cancel");
    await(() -> Desk.get().status().startsWith("Cancelled"));
    assertEquals(before, Desk.get().shown());
  }

  private static ITextEditor adjusted(Path file) {
    ITextEditor editor = Editors.open(file, true);
    command("adjust");
    await(() -> Desk.get().status().startsWith(file.getFileName().toString()));
    return editor;
  }

  private static void click(Xyz place) throws PartInitException {
    MapCanvas map = ((MapView) Ui.page().showView(Ui.ID + "map")).map();
    await(() -> map.viewport().shows(map.viewport().pixel(place)));
    Event event = new Event();
    event.x = (int) map.viewport().pixel(place).x();
    event.y = (int) map.viewport().pixel(place).y();
    map.control().notifyListeners(SWT.MouseDown, event);
    map.control().notifyListeners(SWT.MouseUp, event);
  }

  private static void answerDialog(String answer) {
    for (Shell shell : Display.getCurrent().getShells()) {
      if (shell.getData() instanceof InputDialog && shell.isVisible()) {
        controls(shell)
            .filter(Text.class::isInstance)
            .findFirst()
            .ifPresent(field -> ((Text) field).setText(answer));
        shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        return;
      }
    }
    Display.getCurrent().timerExec(100, () -> answerDialog(answer));
  }

  private static Stream<Control> controls(Control top) {
    return top instanceof Composite parent
        ? Arrays.stream(parent.getChildren()).flatMap(WorkbenchTest::controls)
        : Stream.of(top);
  }

  private static ITextSelection selected(ITextEditor editor) {
    return (ITextSelection) editor.getSelectionProvider().getSelection();
  }

  private static void command(String name) {
    Assertions.assertDoesNotThrow(
        () ->
            PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand(Ui.ID + name, null));
  }

  private static List<String> markers(ITextEditor editor) {
    IMarker[] all =
        Assertions.assertDoesNotThrow(
            () ->
                editor
                    .getEditorInput()
                    .getAdapter(IFile.class)
                    .findMarkers(IMarker.PROBLEM, true, 0));
    return Arrays.stream(all)
        .map(
            each ->
                each.getAttribute(IMarker.LINE_NUMBER, 0)
                    + ": "
                    + each.getAttribute(IMarker.MESSAGE, ""))
        .toList();
  }

  /** Lets the workbench work, and then fails unless the condition has come true. */
  private static void await(BooleanSupplier condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (Display.getCurrent().readAndDispatch() || !condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < end, () -> "it did not happen; " + Desk.get().status());
      java.util.concurrent.locks.LockSupport.parkNanos(200_000);
    }
  }
}
