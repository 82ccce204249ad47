package org.tiepoint.workbench.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.tiepoint.workbench.Ui;

/** Asks the user to choose from a list. */
final class Choices {
  private Choices() {}

  static <T> Optional<T> one(String title, List<T> items, Function<T, String> label) {
    ListDialog dialog = new ListDialog(Ui.shell());
    dialog.setTitle(title);
    dialog.setHelpAvailable(false);
    dialog.setWidthInChars(100);
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(labels(items, label));
    dialog.setInput(IntStream.range(0, items.size()).boxed().toList());
    dialog.setInitialSelections(0);
    return dialog.open() == Window.OK
        ? chosen(items, dialog.getResult()).stream().findFirst()
        : Optional.empty();
  }

  static <T> List<T> several(
      String title, String message, List<T> items, Function<T, String> label) {
    ListSelectionDialog dialog =
        ListSelectionDialog.of(IntStream.range(0, items.size()).boxed().toList())
            .title(title)
            .message(message)
            .labelProvider(labels(items, label))
            .create(Ui.shell());
    dialog.setHelpAvailable(false);
    return dialog.open() == Window.OK ? chosen(items, dialog.getResult()) : List.of();
  }

  private static <T> ILabelProvider labels(List<T> items, Function<T, String> label) {
    return LabelProvider.createTextProvider(index -> label.apply(items.get((Integer) index)));
  }

  private static <T> List<T> chosen(List<T> items, Object... indices) {
    return Arrays.stream(indices).map(index -> items.get((Integer) index)).toList();
  }
}
