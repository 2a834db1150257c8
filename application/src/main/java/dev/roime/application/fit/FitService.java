package dev.roime.application.fit;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.fit.DemandFit;
import dev.roime.domain.fit.Estimate;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.fit.Omission;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.fit.Timeline;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fits each item on its own, on the calling thread. */
public final class FitService implements FitDemand {
    private static final int EXAMPLES = 3;

    @Inject
    public FitService() {}

    @Override
    public FitAnswer fit(SalesHistory history, FitOptions options) {
        Optional<StockTiming> stated = options.stockTiming().or(history::stockTiming);
        StockTiming timing = stated.orElse(StockTiming.OPENING);
        check(history, options, timing);
        List<FittedItem> items = new ArrayList<>();
        Map<Omission, Integer> omitted = new EnumMap<>(Omission.class);
        history.items().forEach((sku, series) -> {
            DemandFit fit = DemandFit.of(series, timing, options.trend());
            items.add(row(sku, fit));
            fit.omitted().forEach((reason, count) -> omitted.merge(reason, count, Integer::sum));
        });

        List<String> notices = new ArrayList<>(List.of(tally(items)));
        if (!omitted.isEmpty()) {
            notices.add(Omission.describe(omitted));
        }
        if (history.timeline() == Timeline.NONE) {
            notices.add("The history has no dates, so each row was taken for one period, and the last for the latest.");
        }
        if (stated.isEmpty() && history.items().values().stream().anyMatch(FitService::hasStock)) {
            notices.add("Stock was taken for the opening stock of each period. If it is not, say --stock-is closing.");
        }
        if (items.stream().anyMatch(item -> item.stockElasticityError().isPresent())) {
            notices.add(
                    "stock_elasticity from a history is an association: shops also stock up when they expect demand.");
        }
        items.stream()
                .filter(item -> item.status() != FitStatus.OK)
                .limit(EXAMPLES)
                .forEach(item ->
                        notices.add(nameOf(item) + " is " + item.status().key() + ". " + item.message()));
        return new FitAnswer(items, notices);
    }

    private static void check(SalesHistory history, FitOptions options, StockTiming timing) {
        if (history.stockTiming().filter(own -> own != timing).isPresent()) {
            throw RoimeException.invalidInput(
                    "--stock-is is " + timing.key() + ", but the heading of the stock column says "
                            + history.stockTiming().get().key() + ". Leave the option out, or rename the column.");
        }
        if (history.timeline() == Timeline.NONE && (options.trend() || timing == StockTiming.CLOSING)) {
            throw RoimeException.invalidInput((options.trend() ? "A trend" : "Closing stock")
                    + " needs dates, but the history has none. Name their column with --column \"THEIRS=date\".");
        }
    }

    private static FittedItem row(String sku, DemandFit fit) {
        ItemDescription.Builder item = ItemDescription.builder().set(ItemField.SKU, sku);
        fit.period().ifPresent(period -> item.set(ItemField.PERIOD, period.key()));
        fit.latestUnitCost().ifPresent(cost -> item.set(ItemField.UNIT_COST, cost));
        fit.latestPrice().ifPresent(price -> item.set(ItemField.CURRENT_PRICE, price));
        fit.estimate()
                .ifPresent(estimate -> item.set(
                                ItemField.DEMAND_SCALE, estimate.demand().scale())
                        .set(ItemField.PRICE_SENSITIVITY, estimate.demand().priceSensitivity())
                        .set(ItemField.STOCK_ELASTICITY, estimate.demand().stockElasticity())
                        .set(ItemField.DEMAND_SD, estimate.demandSd())
                        .set(ItemField.OBSERVED_MIN_PRICE, estimate.pricesSeen().lowest())
                        .set(ItemField.OBSERVED_MAX_PRICE, estimate.pricesSeen().highest()));
        if (fit.status() == FitStatus.PRICE_HELD) {
            item.set(ItemField.PRICE, fit.latestPrice().orElseThrow());
        }
        return new FittedItem(
                item.build(),
                fit.status(),
                fit.observations(),
                fit.estimate().map(Estimate::priceSensitivityError).orElse(OptionalDouble.empty()),
                fit.estimate().map(Estimate::stockElasticityError).orElse(OptionalDouble.empty()),
                fit.message());
    }

    private static String tally(List<FittedItem> items) {
        Map<FitStatus, Integer> counts = new EnumMap<>(FitStatus.class);
        items.forEach(item -> counts.merge(item.status(), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().key())
                .collect(Collectors.joining(", ", items.size() + (items.size() == 1 ? " item: " : " items: "), "."));
    }

    private static boolean hasStock(SalesSeries series) {
        return IntStream.range(0, series.size()).anyMatch(row -> !Double.isNaN(series.stock(row)));
    }

    private static String nameOf(FittedItem item) {
        return item.item().sku().isEmpty() ? "The item" : "\"" + item.item().sku() + "\"";
    }
}
