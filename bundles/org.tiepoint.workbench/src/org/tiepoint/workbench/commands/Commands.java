package org.tiepoint.workbench.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.dsl.ide.Documents;
import org.tiepoint.dsl.ide.Formatting;
import org.tiepoint.dsl.ide.Language;
import org.tiepoint.dsl.ide.Navigation;
import org.tiepoint.dsl.ide.Span;
import org.tiepoint.dsl.ide.Word;
import org.tiepoint.workbench.Desk;
import org.tiepoint.workbench.Editors;
import org.tiepoint.workbench.Ui;
import org.tiepoint.workbench.editor.NetworkEditor;
import org.tiepoint.workbench.start.Welcome;

/** The handler of all the workbench's own commands. */
public final class Commands extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    run(event.getCommand().getId().substring(Ui.ID.length()));
    return null;
  }

  /** Runs the command whose id ends with this name. */
  public static void run(String name) {
    switch (name) {
      case "new" -> new WizardDialog(Ui.shell(), new NewNetworkWizard()).open();
      case "open", "import" -> FileCommands.choose();
      case "report" -> FileCommands.export(Optional.of("html"));
      case "export" -> FileCommands.export(Optional.empty());
      case "welcome" -> Welcome.open();
      case "cancel" -> Adjusting.stop();
      case "off" -> switchOff();
      default -> {
        if (Ui.page().getActiveEditor() instanceof NetworkEditor editor) {
          run(name, editor);
        } else {
          MessageDialog.openInformation(Ui.shell(), "No network", "Open a .tie file first.");
        }
      }
    }
  }

  private static void run(String name, NetworkEditor editor) {
    Language language = Desk.get().language();
    Navigation navigation = new Navigation(language);
    Span caret = editor.caret();
    switch (name) {
      case "adjust" -> Adjusting.start(caret.file(), Map.of());
      case "models" -> compare(caret.file());
      case "definition" ->
          Ui.compute(
              "Go to Definition",
              () -> navigation.definitions(caret),
              found -> found.stream().findFirst().ifPresent(span -> Editors.reveal(span, true)));
      case "references" ->
          Ui.compute("Find References", () -> navigation.references(caret), Commands::offer);
      case "format" ->
          Editors.change(
              "Format",
              () -> Formatting.of(language.documents().script(caret.file(), Progress.NONE)));
      default ->
          Ui.compute(
              "Rename Point",
              () ->
                  language
                      .documents()
                      .script(caret.file(), Progress.NONE)
                      .wordAt(caret.line(), caret.start())
                      .map(Word::name)
                      .orElse(""),
              old -> {
                InputDialog dialog =
                    new InputDialog(
                        Ui.shell(),
                        "Rename Point",
                        "The new name, in every network and file:",
                        old,
                        null);
                if (dialog.open() == Window.OK) {
                  Editors.change(
                      "Rename Point", () -> navigation.rename(caret, dialog.getValue().strip()));
                }
              });
    }
  }

  private static void offer(List<Span> places) {
    Documents documents = Desk.get().language().documents();
    Choices.one(
            Words.count(places.size(), "reference"),
            places,
            span ->
                span.file().getFileName()
                    + ":"
                    + (span.line() + 1)
                    + (documents.isScript(span.file())
                        ? "   "
                            + documents
                                .script(span.file(), Progress.NONE)
                                .lines()
                                .get(span.line())
                                .strip()
                        : ""))
        .ifPresent(span -> Editors.reveal(span, true));
  }

  private static void compare(Path file) {
    List<Declaration> models =
        Choices.several(
            "Compare Models",
            "Fit these models to the data of each combine statement:",
            Desk.get().tiepoint().extensions().all(ExtensionPoint.COMBINATION_MODELS),
            Declaration::id);
    if (!models.isEmpty()) {
      Adjusting.start(
          file,
          Map.of(
              "compare",
              models.stream().map(Declaration::id).collect(Collectors.joining(", ", "[", "]"))));
    }
  }

  private static void switchOff() {
    Desk desk = Desk.get();
    if (desk.selection().orElse(null) instanceof ObservationResult observation) {
      Editors.change(
          "Switch Observation Off",
          () -> List.of(desk.shown().orElseThrow().run().switchOff(observation)));
      Editors.reveal(Span.of(observation.source()), true);
    } else {
      MessageDialog.openInformation(
          Ui.shell(), "No observation", "Select an observation on the map or in the table first.");
    }
  }
}
