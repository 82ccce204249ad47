package org.tiepoint.workbench.commands;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tiepoint.workbench.Editors;

/** Makes a file from a small network of the chosen kind, which adjusts as it is. */
public final class NewNetworkWizard extends Wizard {
  /** The names of the templates. */
  public static final List<String> KINDS = List.of("levelling", "plane", "gnss", "combination");

  private static final List<String> LABELS =
      List.of(
          "Levelling: heights alone",
          "Plane: directions and distances",
          "GNSS: vectors on an ellipsoid",
          "Combination: two networks and their transformation");
  private final Page page = new Page();

  @Override
  public void addPages() {
    setWindowTitle("New Network");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      Path file = Path.of(page.file.getText());
      create(KINDS.get(page.kind.getSelectionIndex()), file);
      Editors.open(file, true);
      return true;
    } catch (IOException | InvalidPathException e) {
      page.setErrorMessage(
          e instanceof FileAlreadyExistsException
              ? "That file exists already."
              : "The file cannot be written: " + e.getMessage());
      return false;
    }
  }

  /** Writes a template to a file that does not exist yet. */
  public static void create(String kind, Path file) throws IOException {
    try (InputStream template = NewNetworkWizard.class.getResourceAsStream(kind + ".tie")) {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.copy(template, file);
    }
  }

  private static final class Page extends WizardPage {
    private Text file;
    private Combo kind;

    Page() {
      super("network", "New Network", null);
      setDescription(
          "Start from a small network, and put your own points and observations in its place.");
    }

    @Override
    public void createControl(Composite parent) {
      Composite form = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
      new Label(form, SWT.NONE).setText("Kind:");
      kind = new Combo(form, SWT.READ_ONLY);
      kind.setItems(LABELS.toArray(String[]::new));
      kind.select(1);
      GridDataFactory.fillDefaults().span(2, 1).applyTo(kind);
      new Label(form, SWT.NONE).setText("File:");
      file = new Text(form, SWT.BORDER);
      file.setText(Path.of("network.tie").toAbsolutePath().toString());
      file.addModifyListener(
          event -> {
            setPageComplete(file.getText().endsWith(".tie"));
            setErrorMessage(isPageComplete() ? null : "The name must end with .tie.");
          });
      GridDataFactory.fillDefaults().grab(true, false).applyTo(file);
      Button browse = new Button(form, SWT.PUSH);
      browse.setText("Browse...");
      browse.addListener(
          SWT.Selection,
          event ->
              Optional.ofNullable(new FileDialog(getShell(), SWT.SAVE).open())
                  .ifPresent(file::setText));
      setControl(form);
    }
  }
}
