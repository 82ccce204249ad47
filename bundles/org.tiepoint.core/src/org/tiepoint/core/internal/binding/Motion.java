package org.tiepoint.core.internal.binding;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;

/** A kind of motion of a whole network. */
public enum Motion {
  TRANSLATION,
  ROTATION,
  SCALE;

  static Motion named(String name, Source place) {
    List<String> labels = Arrays.stream(values()).map(Motion::label).toList();
    if (!labels.contains(name)) {
      throw new InputException(place, Words.unknown("motion", name, labels));
    }
    return values()[labels.indexOf(name)];
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
