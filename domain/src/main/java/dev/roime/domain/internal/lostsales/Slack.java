package dev.roime.domain.internal.lostsales;

/**
 * The time for which the stock would outlast the lead time, in the {@link Shelf}'s unit of time, by its cumulants. It is
 * negative where the shelf runs empty first.
 *
 * @param fromLeadTime the part of the variance that comes from the lead time
 * @param fromRate the part that comes from the error in the demand rate
 * @param damping 1 or more: by how much a fuller shelf's faster sales undo a surplus while several orders are open
 * @param pace the units sold per unit of time in a usual cycle
 */
record Slack(
        double mean,
        double variance,
        double thirdCumulant,
        double fromLeadTime,
        double fromRate,
        double damping,
        double pace) {}
