package dev.roime.application.advice;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.fit.Coefficient;
import dev.roime.domain.fit.DemandModel;
import dev.roime.domain.fit.Estimate;
import dev.roime.domain.fit.ItemFit;
import dev.roime.domain.fit.ItemHistory;
import java.util.EnumMap;
import java.util.Map;

/** A fit in an item's fields, stated at today's price and stock so that any one of them can be overruled alone. */
final class FittedDemand {
    private FittedDemand() {}

    static ItemDescription fields(ItemFit fitted) {
        ItemDescription.Builder item = ItemDescription.builder();
        fitted.fit().model().ifPresent(model -> {
            Estimate estimate = fitted.fit().estimate().orElseThrow();
            double elasticity = model.priceElasticity().value();
            boolean plausible = elasticity < 0 && elasticity >= DemandModel.STEEPEST_ELASTICITY;
            item.set(ItemField.CURRENT_DEMAND, model.currentDemand())
                    .set(ItemField.PRICE_ELASTICITY, plausible ? elasticity : 0)
                    .set(ItemField.STOCK_ELASTICITY, estimate.demand().stockElasticity())
                    .set(ItemField.DEMAND_SD, Math.max(estimate.demandSd(), sdOfLines(fitted.history(), model)))
                    .set(ItemField.OBSERVED_MIN_PRICE, estimate.pricesSeen().lowest())
                    .set(ItemField.OBSERVED_MAX_PRICE, estimate.pricesSeen().highest());
            model.referenceStock().ifPresent(stock -> item.set(ItemField.CURRENT_STOCK, stock));
            model.diversion().ifPresent(diversion -> item.set(ItemField.DIVERSION, diversion.value()));
            fitted.history().highestStock().ifPresent(stock -> item.set(ItemField.OBSERVED_MAX_STOCK, stock));
        });
        return item.build();
    }

    /** The errors of those estimates that the user has not overruled. */
    static Map<AdviceFigure, Double> figures(ItemFit fitted, ItemDescription given) {
        Map<AdviceFigure, Double> figures = new EnumMap<>(AdviceFigure.class);
        figures.put(AdviceFigure.OBSERVATIONS, (double) fitted.fit().observations());
        fitted.fit().model().ifPresent(model -> {
            if (!states(given, ItemField.PRICE_ELASTICITY)) {
                Coefficient elasticity = model.priceElasticity();
                figures.put(AdviceFigure.PRICE_ELASTICITY_LOW, elasticity.low());
                figures.put(AdviceFigure.PRICE_ELASTICITY_HIGH, elasticity.high());
                figures.put(AdviceFigure.PRICE_ELASTICITY_SE, elasticity.standardError());
                figures.put(AdviceFigure.SHARED_ELASTICITY_SE, model.sharedElasticityError());
                figures.put(AdviceFigure.EVIDENCE, model.evidence());
            }
            if (!states(given, ItemField.CURRENT_DEMAND)) {
                figures.put(AdviceFigure.CURRENT_DEMAND_SE, model.demandError() * model.currentDemand());
            }
            model.stockElasticity()
                    .filter(beta -> !given.has(ItemField.STOCK_ELASTICITY))
                    .ifPresent(beta -> figures.put(AdviceFigure.STOCK_ELASTICITY_SE, beta.standardError()));
            model.diversion()
                    .filter(diversion -> !given.has(ItemField.DIVERSION))
                    .ifPresent(diversion -> figures.put(AdviceFigure.DIVERSION_SE, diversion.standardError()));
        });
        figures.values().removeIf(value -> !Double.isFinite(value));
        return figures;
    }

    static boolean states(ItemDescription item, ItemField field) {
        return item.has(field) || field.alternative().filter(item::has).isPresent();
    }

    /** The scatter that the sizes of the order lines alone would give (a compound Poisson process). */
    private static double sdOfLines(ItemHistory history, DemandModel model) {
        return history.lineSizes()
                .filter(lines -> lines.mean() > 0)
                .map(lines -> Math.sqrt(model.currentDemand() * lines.meanSquare() / lines.mean()))
                .orElse(0.0);
    }
}
