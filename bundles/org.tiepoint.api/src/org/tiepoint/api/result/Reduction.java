package org.tiepoint.api.result;

import org.tiepoint.geodesy.Quantity;

/** A correction that the model of an observation applies, in SI units or radians. */
public record Reduction(String name, double value, Quantity quantity) {}
