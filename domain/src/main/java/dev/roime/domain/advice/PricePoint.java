package dev.roime.domain.advice;

/**
 * What one price would bring with its best ordering, while every other item keeps today's. Rates are per period.
 *
 * @param profitRate the item's own profit
 * @param priceGain the shop's profit over today's, with its 80% range
 */
public record PricePoint(
        double price,
        double expectedDemand,
        double profitRate,
        double priceGain,
        double priceGainLow,
        double priceGainHigh) {}
