package org.tiepoint.formats.gama;

import java.io.IOException;
import java.util.List;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.api.io.XmlReader;

/** Reads the input of gama-local. */
public final class LocalImporter implements Importer {
  private static final List<String> ROOTS = List.of("gama-local", "gama-xml");

  @Override
  public Match recognise(Input input) {
    return ROOTS.contains(XmlReader.root(input)) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    try (XmlReader xml = new XmlReader(input)) {
      XmlElement root = xml.next().orElseThrow();
      if (!ROOTS.contains(root.name())) {
        throw root.unexpected(ROOTS);
      }
      XmlElement network =
          xml.next()
              .filter(each -> "network".equals(each.name()))
              .orElseThrow(() -> root.fault("must begin with a <network>"));
      new LocalNetwork(context, network).read(xml);
      if (xml.next().isPresent() || xml.next().isPresent()) {
        throw root.fault("can hold only one <network>");
      }
    }
  }
}
