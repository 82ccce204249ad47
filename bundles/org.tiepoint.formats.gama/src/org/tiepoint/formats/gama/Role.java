package org.tiepoint.formats.gama;

/** What Gama does with a point's position, or with its height. */
enum Role {
  UNUSED,
  FIXED,
  FREE,
  /** Free, and one of those whose corrections are least if the network has a defect. */
  DATUM
}
