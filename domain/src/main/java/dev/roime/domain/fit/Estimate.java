package dev.roime.domain.fit;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.item.PriceRange;
import java.util.OptionalDouble;

/**
 * What a history says about demand.
 *
 * @param demand exponential, with the controls at 0 and the trend at the last date. Where the price is held, its
 *     sensitivity is 0 and its scale is that at the latest price
 * @param priceSensitivityError the standard error of α, if α could be estimated
 * @param stockElasticityError the standard error of β, unless β was set to 0
 * @param demandSd the standard deviation of a period's sales around their fitted value
 * @param pricesSeen the prices of the rows used
 */
public record Estimate(
        Demand demand,
        OptionalDouble priceSensitivityError,
        OptionalDouble stockElasticityError,
        double demandSd,
        PriceRange pricesSeen) {}
