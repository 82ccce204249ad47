package org.tiepoint.workbench.start;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.tiepoint.workbench.Desk;
import org.tiepoint.workbench.Ui;
import org.tiepoint.workbench.commands.FileCommands;

/** Sets up a window with nothing of the IDE in it. */
final class Advisor extends WorkbenchAdvisor {
  private final List<Path> files;

  Advisor(List<Path> files) {
    super();
    this.files = files;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    // The Problems view expects the IDE's application to have declared its images.
    ISharedImages shared = configurer.getWorkbench().getSharedImages();
    Map.of(
            "IMG_OBJS_ERROR_PATH",
            ISharedImages.IMG_OBJS_ERROR_TSK,
            "IMG_OBJS_WARNING_PATH",
            ISharedImages.IMG_OBJS_WARN_TSK,
            "IMG_OBJS_INFO_PATH",
            ISharedImages.IMG_OBJS_INFO_TSK,
            "IMG_ETOOL_PROBLEMS_VIEW",
            ISharedImages.IMG_OBJS_INFO_TSK,
            "IMG_ETOOL_PROBLEMS_VIEW_ERROR",
            ISharedImages.IMG_OBJS_ERROR_TSK,
            "IMG_ETOOL_PROBLEMS_VIEW_WARNING",
            ISharedImages.IMG_OBJS_WARN_TSK,
            "IMG_ETOOL_PROBLEM_CATEGORY",
            ISharedImages.IMG_OBJ_FOLDER)
        .forEach(
            (name, image) -> configurer.declareImage(name, shared.getImageDescriptor(image), true));
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Ui.ID + "perspective";
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(1600, screen.width), Math.min(1000, screen.height)));
        window.setShowProgressIndicator(true);
      }
    };
  }

  @Override
  public void postStartup() {
    Ui.page().hideActionSet("org.eclipse.ui.edit.text.actionSet.annotationNavigation");
    Ui.page().hideActionSet("org.eclipse.ui.edit.text.actionSet.navigation");
    // Another program may have changed an input meanwhile.
    Ui.shell().addListener(SWT.Activate, event -> review());
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(event -> review(), IResourceChangeEvent.POST_CHANGE);
    Ui.later(
        () -> {
          if (files.isEmpty() && Ui.page().getEditorReferences().length == 0) {
            Welcome.open();
          }
          if (!Desk.get().startupMessages().isEmpty()) {
            Desk.get().tell("A drop-in was left out; the Extensions view says why.");
          }
          FileCommands.open(files);
        });
  }

  private static void review() {
    Job.createSystem("Looking for changes", (ICoreRunnable) monitor -> Desk.get().review())
        .schedule();
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
