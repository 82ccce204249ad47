package org.tiepoint.formats.gama;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.api.io.XmlReader;

/** Reads the input of gama-g3. */
public final class G3Importer implements Importer {
  private static final String ROOT = "gnu-gama-data";

  @Override
  public Match recognise(Input input) {
    return ROOT.equals(XmlReader.root(input)) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    try (XmlReader xml = new XmlReader(input)) {
      XmlElement root = xml.next().orElseThrow();
      if (!ROOT.equals(root.name())) {
        throw root.unexpected(List.of(ROOT));
      }
      int models = 0;
      for (Optional<XmlElement> next = xml.next(); next.isPresent(); next = xml.next()) {
        XmlElement element = next.get();
        if ("text".equals(element.name())) {
          Settings.title(context, xml.whole(element));
        } else if ("g3-model".equals(element.name())) {
          new G3Model(context, element).read(xml);
          models++;
        } else {
          throw element.fault("is not input to gama-g3, which is a <g3-model>");
        }
      }
      if (models != 1 || xml.next().isPresent()) {
        throw root.fault("must hold one <g3-model>");
      }
    }
  }
}
