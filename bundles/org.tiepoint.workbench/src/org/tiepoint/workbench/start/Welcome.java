package org.tiepoint.workbench.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tiepoint.workbench.Editors;
import org.tiepoint.workbench.Ui;
import org.tiepoint.workbench.commands.Commands;

/** The first page: how to begin, and the examples. */
public final class Welcome extends EditorPart {
  private static final String TITLE = "Welcome";
  private Composite body;

  /** Shows the page. */
  public static void open() {
    try {
      Ui.page().openEditor(new Blank(), Ui.ID + "welcome");
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private static Path examples() {
    return Path.of(System.getProperty("tiepoint.home", ""), "examples");
  }

  /** Opens the user's own copy of an example, since the installation may be read-only. */
  public static ITextEditor openExample(String name) throws IOException {
    Path copies =
        Path.of(ResourcesPlugin.getWorkspace().getRoot().getLocationURI()).resolve("examples");
    try (Stream<Path> files = Files.walk(examples())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = copies.resolve(examples().relativize(file));
        if (!Files.exists(copy)) {
          Files.createDirectories(copy.getParent());
          Files.write(copy, Files.readAllBytes(file));
        }
      }
    }
    return Editors.open(copies.resolve(name), true);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    body = new Composite(scroller, SWT.NONE);
    body.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    body.setBackgroundMode(SWT.INHERIT_FORCE);
    GridLayoutFactory.swtDefaults().margins(24, 18).applyTo(body);
    heading("Welcome to " + Platform.getProduct().getName());
    link(
        "Start a <a href=\"new\">new network</a>, <a href=\"open\">open</a> one, or <a href=\"import\">import</a> the files of another program.",
        Commands::run);
    link(
        "In the editor, Ctrl+Space completes, Ctrl+1 mends a fault, and F5 adjusts.",
        Commands::run);
    heading("Examples");
    String[] names =
        Objects.requireNonNullElse(
            examples().toFile().list((folder, name) -> name.endsWith(".tie")), new String[0]);
    Arrays.stream(names)
        .sorted()
        .forEach(name -> link("<a>" + name + "</a>   " + Ui.literal(title(name)), this::show));
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setMinSize(body.computeSize(SWT.DEFAULT, SWT.DEFAULT));
  }

  private static String title(String name) {
    try (Stream<String> lines = Files.lines(examples().resolve(name))) {
      return lines
          .filter(line -> line.startsWith("title = \""))
          .map(line -> line.split("\"")[1])
          .findFirst()
          .orElse("");
    } catch (IOException e) {
      return "";
    }
  }

  private void show(String name) {
    try {
      openExample(name);
    } catch (IOException e) {
      MessageDialog.openError(Ui.shell(), TITLE, "The examples cannot be copied: " + e);
    }
  }

  private void heading(String text) {
    Label label = new Label(body, SWT.NONE);
    label.setText(text);
    label.setFont(JFaceResources.getHeaderFont());
    GridDataFactory.swtDefaults().indent(0, 10).applyTo(label);
  }

  private void link(String text, Consumer<String> action) {
    Link link = new Link(body, SWT.NONE);
    link.setText(text);
    link.addListener(SWT.Selection, event -> action.accept(event.text));
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // There is nothing to save.
  }

  @Override
  public void doSaveAs() {
    // There is nothing to save.
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  /** The page has no file. */
  private record Blank() implements IEditorInput {
    @Override
    public <T> T getAdapter(Class<T> type) {
      return null;
    }

    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    public String getName() {
      return TITLE;
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return TITLE;
    }
  }
}
