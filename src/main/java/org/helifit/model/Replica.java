package org.helifit.model;

/**
 * One Monte Carlo replica.
 *
 * @param index its number in the study, from 0
 * @param variant which choice of PDF and FF members it was fitted with
 */
public record Replica(int index, int variant, double[] parameters) {}
