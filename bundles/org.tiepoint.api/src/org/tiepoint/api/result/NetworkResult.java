package org.tiepoint.api.result;

import org.tiepoint.api.equations.Space;

/**
 * One network of the adjustment.
 *
 * @param datum in words, what holds it in place
 */
public record NetworkResult(String name, Space space, String datum) {}
