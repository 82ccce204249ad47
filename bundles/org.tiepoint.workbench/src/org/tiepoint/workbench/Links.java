package org.tiepoint.workbench;

import java.nio.file.Path;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.tiepoint.dsl.ide.Span;

/**
 * Markers and the Problems view need Eclipse resources. So each file gets a link, at its own path,
 * in a project that the user never handles.
 */
public final class Links {
  private Links() {}

  public static IFile of(Path file) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IProject project = workspace.getRoot().getProject("Files");
    IFile link =
        project.getFile(
            IPath.fromPortableString(file.toString().replace('\\', '/').replace(":", "_")));
    workspace.run(
        (ICoreRunnable)
            monitor -> {
              if (!project.exists()) {
                project.create(null);
              }
              project.open(null);
              if (!link.exists()) {
                make(link.getParent());
                link.createLink(file.toUri(), IResource.ALLOW_MISSING_LOCAL, null);
              }
              link.refreshLocal(IResource.DEPTH_ZERO, null);
            },
        null);
    return link;
  }

  private static void make(IContainer container) throws CoreException {
    if (!container.exists() && container instanceof IFolder folder) {
      make(folder.getParent());
      folder.create(IResource.VIRTUAL, true, null);
    }
  }

  /** The file behind a link. */
  public static Path file(IFile link) {
    return Span.real(Path.of(link.getLocationURI()));
  }
}
