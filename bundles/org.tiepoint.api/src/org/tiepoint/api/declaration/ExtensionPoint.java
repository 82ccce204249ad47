package org.tiepoint.api.declaration;

/** The extension points of the bundle {@code org.tiepoint.api}. */
public enum ExtensionPoint {
  OBSERVATION_TYPES("observationType", "observation type"),
  COMBINATION_MODELS("combinationModel", "combination model"),
  SOLVERS("solver", "solver"),
  IMPORTERS("importer", "importer"),
  EXPORTERS("exporter", "exporter");

  private final String element;
  private final String noun;

  ExtensionPoint(String element, String noun) {
    this.element = element;
    this.noun = noun;
  }

  /** The full id, such as {@code org.tiepoint.api.observationTypes}. */
  public String id() {
    return "org.tiepoint.api." + element + "s";
  }

  /** The name of the element that declares one extension. */
  public String element() {
    return element;
  }

  /** For messages: "observation type". */
  public String noun() {
    return noun;
  }
}
