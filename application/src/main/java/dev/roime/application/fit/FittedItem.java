package dev.roime.application.fit;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.fit.Coefficient;
import dev.roime.domain.fit.DemandFit;
import dev.roime.domain.fit.DemandModel;
import dev.roime.domain.fit.Estimate;
import dev.roime.domain.fit.FitMethod;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.fit.ItemFit;
import dev.roime.domain.fit.SeparateMethod;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A row of the catalogue that a fit gives.
 *
 * @param item the fields that sales can tell: all that a plan needs but the costs of ordering and holding
 * @param observations the number of rows used
 * @param priceSensitivityError the standard error of the estimate, if there is one
 * @param stockElasticityError likewise
 * @param message what was left out, assumed or doubted
 * @param notices the codes of what the message says
 * @param certainty absent from a separate fit
 */
public record FittedItem(
        ItemDescription item,
        FitStatus status,
        int observations,
        OptionalDouble priceSensitivityError,
        OptionalDouble stockElasticityError,
        String message,
        List<String> notices,
        Optional<Certainty> certainty) {
    /**
     * How well the price elasticity is known.
     *
     * @param low with {@code high}, the ends of its 80% interval
     * @param evidence the share of it that comes from the item's own history
     */
    public record Certainty(double low, double high, double evidence) {}

    public FittedItem {
        notices = List.copyOf(notices);
    }

    public FittedItem(
            ItemDescription item,
            FitStatus status,
            int observations,
            OptionalDouble priceSensitivityError,
            OptionalDouble stockElasticityError,
            String message) {
        this(
                item,
                status,
                observations,
                priceSensitivityError,
                stockElasticityError,
                message,
                List.of(),
                Optional.empty());
    }

    /**
     * The row for a fit by this method.
     *
     * @param known all that is known of the item but its demand
     */
    public static FittedItem of(ItemDescription known, ItemFit itemFit, FitMethod method) {
        DemandFit fit = itemFit.fit();
        ItemDescription.Builder item =
                known.toBuilder().unset(ItemField.CURRENT_DEMAND).unset(ItemField.PRICE_ELASTICITY);
        Optional<DemandModel> model = method instanceof SeparateMethod ? Optional.empty() : fit.model();
        fit.estimate().ifPresent(estimate -> setCurve(item, estimate));
        model.ifPresent(each -> setToday(item, each, known));
        model.ifPresent(each ->
                itemFit.history().highestStock().ifPresent(stock -> item.set(ItemField.OBSERVED_MAX_STOCK, stock)));
        if (fit.status() == FitStatus.PRICE_HELD) {
            item.set(ItemField.PRICE, fit.latestPrice().orElseThrow());
        }
        return new FittedItem(
                item.build(),
                fit.status(),
                fit.observations(),
                fit.estimate().map(Estimate::priceSensitivityError).orElse(OptionalDouble.empty()),
                fit.estimate().map(Estimate::stockElasticityError).orElse(OptionalDouble.empty()),
                fit.message(),
                fit.notices().stream().map(Notice::code).distinct().toList(),
                model.map(each -> new Certainty(
                        each.priceElasticity().low(), each.priceElasticity().high(), each.evidence())));
    }

    private static void setCurve(ItemDescription.Builder item, Estimate estimate) {
        item.set(ItemField.DEMAND_SCALE, estimate.demand().scale())
                .set(ItemField.PRICE_SENSITIVITY, estimate.demand().priceSensitivity())
                .set(ItemField.STOCK_ELASTICITY, estimate.demand().stockElasticity())
                .set(ItemField.DEMAND_SD, estimate.demandSd())
                .set(ItemField.OBSERVED_MIN_PRICE, estimate.pricesSeen().lowest())
                .set(ItemField.OBSERVED_MAX_PRICE, estimate.pricesSeen().highest());
    }

    /** A diversion in the product list is the user's own word, and stays. */
    private static void setToday(ItemDescription.Builder item, DemandModel model, ItemDescription known) {
        item.set(ItemField.CURRENT_DEMAND, model.currentDemand())
                .set(ItemField.DEMAND_ERROR, model.demandError())
                .set(ItemField.PRICE_ELASTICITY, model.priceElasticity().value());
        model.referenceStock().ifPresent(stock -> item.set(ItemField.CURRENT_STOCK, stock));
        if (!known.has(ItemField.DIVERSION)) {
            model.diversion().map(Coefficient::value).ifPresent(diversion -> item.set(ItemField.DIVERSION, diversion));
        }
    }
}
