package org.tiepoint.formats.ngs;

import java.io.IOException;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.api.io.XmlReader;

/**
 * Reads GNSS Vector Exchange, after the schema of version 1.0 that the National Geodetic Survey
 * publishes.
 */
public final class GvxImporter implements Importer {
  @Override
  public Match recognise(Input input) {
    return "GVX".equals(XmlReader.root(input)) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    try (XmlReader xml = new XmlReader(input)) {
      XmlElement root =
          xml.whole(xml.next().orElseThrow())
              .allowChildren(
                  "SOURCE_DATA",
                  "PROJECT_INFORMATION",
                  "REFERENCE_SYSTEM",
                  "EQUIPMENT",
                  "SURVEY_SETUP",
                  "POINT",
                  "GNSS_VECTOR",
                  "SESSION",
                  "REMARK");
      if (root.number("VERSION", 1) >= 2) {
        throw root.fault("is of a version after 1, which cannot be read");
      }
      new GvxDocument(root, context).read();
    }
  }
}
