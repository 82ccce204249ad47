package org.tiepoint.api;

import java.io.Serializable;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.tiepoint.model.Located;

/**
 * Where the user said something.
 *
 * @param file the path as the user would type it; empty for the command line
 * @param line counts from 1; 0 stands for the whole file
 */
public record Source(String file, int line) implements Serializable {
  /** The command line, or no place at all. */
  public static final Source NONE = new Source("", 0);

  /** The place of a model element. */
  public static Source of(Located element) {
    return element.getFile() == null ? NONE : new Source(element.getFile(), element.getLine());
  }

  /** Records this place on a model element, and returns the element. */
  public <T extends Located> T mark(T element) {
    element.setFile(file);
    element.setLine(line);
    return element;
  }

  /** A path that was written here, and so is relative to this file's folder. */
  public Path resolve(String path) {
    try {
      return Path.of(file).resolveSibling(path);
    } catch (InvalidPathException e) {
      throw new InputException(this, "'" + path + "' is not a file name", e);
    }
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
