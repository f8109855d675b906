package org.helifit.inference;

/** A replica's parameters, and the node that it has them at. */
public record Draw(double[] parameters, int node) {}
