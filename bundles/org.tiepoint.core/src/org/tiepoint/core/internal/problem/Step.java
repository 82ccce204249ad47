package org.tiepoint.core.internal.problem;

/**
 * The corrections of one iteration.
 *
 * @param shared by column
 * @param privates by the number of the private parameter
 * @param largestEffect the greatest change of any equation, in its own sigmas
 * @param vtpv the weighted sum of squares that the linearised equations predict
 */
public record Step(double[] shared, double[] privates, double largestEffect, double vtpv) {}
