package dev.roime.domain.internal.lostsales;

/**
 * A lead time as one price's demand sees it.
 *
 * @param mean in the {@link Shelf}'s unit of time
 * @param scatter its variance over its mean squared
 * @param rateScatter the same for the demand rate, whose error has the effect of a longer or shorter lead time
 */
record LeadTime(double mean, double scatter, double rateScatter) {}
