package org.tiepoint.workbench.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.tiepoint.dsl.ide.Script;

/** Folding by braces and brackets. */
final class Folds {
  private Folds() {}

  static void show(ProjectionViewer viewer, List<Script.Fold> folds) {
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    IDocument text = viewer.getDocument();
    Set<Position> wanted = new HashSet<>();
    try {
      for (Script.Fold fold : folds) {
        int start = text.getLineOffset(fold.first());
        wanted.add(
            new Position(
                start, text.getLineOffset(fold.last()) + text.getLineLength(fold.last()) - start));
      }
    } catch (BadLocationException e) {
      return;
    }
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            each -> {
              if (!wanted.remove(model.getPosition(each))) {
                gone.add(each);
              }
            });
    model.modifyAnnotations(
        gone.toArray(Annotation[]::new),
        wanted.stream().collect(Collectors.toMap(each -> new ProjectionAnnotation(), each -> each)),
        null);
  }
}
