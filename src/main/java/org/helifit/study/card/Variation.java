package org.helifit.study.card;

/**
 * A theory error that is the difference between two calculations: a nuisance of 1 turns the card's
 * predictions into those of these settings.
 *
 * @param named whether the user named it under theory-errors.variations
 */
public record Variation(String name, PredictionCard settings, boolean named) {}
