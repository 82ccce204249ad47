package org.tiepoint.api.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Where an exporter writes. The files appear whole, and only if it returns normally. */
public interface Output {
  /** Where the file will be, for an exporter that writes paths relative to it. */
  Path file();

  /** The file that the user named. The exporter may close the stream. */
  OutputStream open() throws IOException;

  /** For formats of several files: the one of the same name with this extension, such as "msr". */
  OutputStream openSibling(String extension) throws IOException;
}
