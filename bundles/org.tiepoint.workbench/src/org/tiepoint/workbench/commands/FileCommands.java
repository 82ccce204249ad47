package org.tiepoint.workbench.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.io.ResultExporter;
import org.tiepoint.core.Extensions;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.dsl.ide.Run;
import org.tiepoint.workbench.Desk;
import org.tiepoint.workbench.Editors;
import org.tiepoint.workbench.Ui;

/** Opening, importing and exporting. */
public final class FileCommands {
  private FileCommands() {}

  static void choose() {
    FileDialog dialog = new FileDialog(Ui.shell(), SWT.OPEN | SWT.MULTI);
    dialog.setText("Open .tie files, or import the files of another program");
    if (dialog.open() != null) {
      open(
          Arrays.stream(dialog.getFileNames())
              .map(name -> Path.of(dialog.getFilterPath(), name))
              .toList());
    }
  }

  /** Opens the files in the language, and imports the others together into a new one. */
  public static void open(List<Path> files) {
    Map<Boolean, List<Path>> ours =
        files.stream()
            .collect(Collectors.partitioningBy(Desk.get().language().documents()::isScript));
    for (Path file : ours.get(true)) {
      if (Files.isRegularFile(file)) {
        Editors.open(file, true);
      } else {
        MessageDialog.openError(Ui.shell(), "Open", Ui.literal("There is no file " + file + "."));
      }
    }
    if (!ours.get(false).isEmpty()) {
      ask("Import into a new .tie file", ours.get(false).get(0), "tie")
          .ifPresent(target -> convert(ours.get(false), target));
    }
  }

  /** Writes other programs' files as one in the language, and opens that. */
  public static void convert(List<Path> files, Path target) {
    Tiepoint tiepoint = Desk.get().tiepoint();
    Diagnostics found = new Diagnostics();
    Ui.compute(
        "Import",
        () -> {
          tiepoint.convert(tiepoint.read(files, Map.of(), found), target, found);
          return found.all();
        },
        warnings -> {
          Editors.open(target, true);
          if (!warnings.isEmpty()) {
            Choices.one(
                "Imported with " + Words.count(warnings.size(), "warning"),
                warnings,
                Diagnostic::toString);
          }
        });
  }

  /** Writes the result with this exporter, or with one that the user chooses. */
  static void export(Optional<String> id) {
    Desk desk = Desk.get();
    // A report gives the checksums of the files on the disk.
    if (desk.shown().isEmpty()
        || desk.isStale()
        || !Ui.page().saveAllEditors(true)
        || Ui.page().getDirtyEditors().length > 0) {
      MessageDialog.openInformation(
          Ui.shell(), "No current result", "Save the files and adjust them first.");
      return;
    }
    Run run = desk.shown().get().run();
    Extensions installed = desk.tiepoint().extensions();
    List<Declaration> formats =
        installed.all(ExtensionPoint.EXPORTERS).stream()
            .filter(
                each ->
                    new Diagnostics()
                        .attempt(
                            () ->
                                installed.instance(
                                    ExtensionPoint.EXPORTERS,
                                    each.id(),
                                    ResultExporter.class,
                                    Source.NONE)))
            .toList();
    id.flatMap(name -> installed.find(ExtensionPoint.EXPORTERS, name))
        .or(() -> Choices.one("Export Result", formats, each -> each.id() + ": " + each.help()))
        .ifPresent(
            format ->
                ask(
                        "Write " + format.id(),
                        run.root(),
                        format.attributes().getOrDefault("fileExtension", "txt").split(" ")[0])
                    .ifPresent(
                        target ->
                            Ui.compute(
                                "Export",
                                () -> {
                                  if (run.isStale()) {
                                    throw new InputException(
                                        Source.NONE,
                                        "the input has changed on the disk; adjust again first");
                                  }
                                  desk.tiepoint().export(run.result(), format.id(), target);
                                  return target;
                                },
                                written -> {
                                  if (id.isPresent()
                                      && MessageDialog.openQuestion(
                                          Ui.shell(),
                                          "Report",
                                          Ui.literal(written + " is written. Open it?"))) {
                                    Program.launch(written.toString());
                                  }
                                })));
  }

  private static Optional<Path> ask(String title, Path beside, String extension) {
    FileDialog dialog = new FileDialog(Ui.shell(), SWT.SAVE);
    dialog.setText(title);
    dialog.setOverwrite(true);
    dialog.setFilterPath(beside.toAbsolutePath().getParent().toString());
    dialog.setFileName(
        beside.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "." + extension);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
