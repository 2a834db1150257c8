package dev.roime.application.advice;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.advice.PriceEndings;
import dev.roime.domain.fit.DemandModel;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.fit.ItemFit;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.item.Period;
import dev.roime.domain.policy.Evaluation;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Completes one item: first with the options, then with its fit, and last with safe values, which it notes. */
final class Assumptions {
    private static final double YEARLY_HOLDING_RATE = 0.25;
    private static final double MAX_PRICE_CHANGE = 0.1;
    private static final double MIN_AVAILABILITY = 0.95;
    private static final double OFTEN_HELD = 0.9;

    private final ItemFit fitted;
    private final AdviceOptions options;
    private final ItemDescription given;
    private final ItemDescription known;
    private final ItemDescription.Builder item;
    private final double periodInDays;
    private final Set<Assumption> made = EnumSet.noneOf(Assumption.class);

    /** The description is what the files say of the item. */
    Assumptions(ItemDescription described, ItemFit fitted, AdviceOptions options, PriceEndings endings) {
        this.fitted = fitted;
        this.options = options;
        periodInDays = periodInDays(fitted.history());
        given = described.withDefaults(options.defaults().per(periodInDays));
        known = given.withDefaults(FittedDemand.fields(fitted));
        item = known.toBuilder();
        period();
        costs();
        prices(endings);
        if (fitted.fit().model().isPresent()) {
            lots();
            randomDemand(fitted.fit().model().get());
            stock();
            longLots();
        }
    }

    PreparedItem prepared(OptionalDouble stockOnHand) {
        Map<AdviceFigure, Double> figures = FittedDemand.figures(fitted, given);
        stockOnHand.ifPresent(units -> figures.put(AdviceFigure.STOCK_ON_HAND, units));
        return new PreparedItem(
                item.build(), fitted.fit().status(), figures, fitted.fit().notices());
    }

    Set<Assumption> made() {
        return made;
    }

    static double periodInDays(ItemHistory history) {
        return history.cadence()
                .period()
                .map(period -> period.in(Period.DAY))
                .orElseGet(() -> hasOddPeriod(history) ? history.cadence().step() : Period.WEEK.in(Period.DAY));
    }

    /** Whether the rows are some number of days apart that has no name, such as 14. */
    private static boolean hasOddPeriod(ItemHistory history) {
        return history.cadence().step() > 1;
    }

    private void period() {
        if (!known.has(ItemField.PERIOD) && !hasOddPeriod(fitted.history())) {
            item.set(ItemField.PERIOD, Period.WEEK.key());
            made.add(Assumption.PERIOD);
        }
        if (periodInDays > 1
                && options.defaults().plain().number(ItemField.LEAD_TIME).orElse(0) > 0) {
            made.add(Assumption.LEAD_TIME_UNIT);
        }
    }

    private void costs() {
        if (!known.has(ItemField.UNIT_COST) && options.margin().isPresent()) {
            double withoutTax = 1 / (1 + known.number(ItemField.TAX_RATE).orElse(0));
            known.number(ItemField.CURRENT_PRICE)
                    .ifPresent(price -> item.set(
                            ItemField.UNIT_COST,
                            price * withoutTax * (1 - options.margin().getAsDouble())));
        }
        assume(
                ItemField.HOLDING_RATE,
                YEARLY_HOLDING_RATE * periodInDays / Period.YEAR.in(Period.DAY),
                Assumption.HOLDING_RATE);
    }

    private void prices(PriceEndings endings) {
        known.number(ItemField.CURRENT_PRICE).ifPresent(today -> {
            boolean held = fitted.fit().status() == FitStatus.PRICE_HELD
                    && !FittedDemand.states(given, ItemField.PRICE_ELASTICITY);
            if (held && !known.has(ItemField.PRICE)) {
                item.set(ItemField.PRICE, today);
            }
            assume(ItemField.MAX_PRICE_CHANGE, MAX_PRICE_CHANGE, Assumption.MAX_PRICE_CHANGE);
            if (!known.has(ItemField.PRICE_ENDING) && !known.has(ItemField.PRICE_STEP)) {
                PriceEndings.Grid grid = endings.gridNear(today);
                item.set(ItemField.PRICE_ENDING, grid.ending()).set(ItemField.PRICE_STEP, grid.step());
                made.add(endings.habitNear(today).isPresent() ? Assumption.ENDINGS : Assumption.CENTS);
            }
        });
    }

    private void lots() {
        if (fitted.history().sellsWholeUnits()) {
            assume(ItemField.PACK_SIZE, 1, Assumption.WHOLE_UNITS);
        }
    }

    /** Random demand has no model of spoiling, so such goods keep the steady one. */
    private void randomDemand(DemandModel model) {
        boolean suits = known.number(ItemField.LEAD_TIME).orElse(0) > 0
                && known.number(ItemField.DECAY_RATE).orElse(0) == 0;
        if (suits && !known.has(ItemField.DEMAND_MODEL)) {
            item.set(ItemField.DEMAND_MODEL, "random");
            made.add(Assumption.RANDOM_DEMAND);
        }
        if (item.build()
                .text(ItemField.DEMAND_MODEL)
                .filter("random"::equalsIgnoreCase)
                .isEmpty()) {
            return;
        }
        OptionalDouble serviceLevel = known.number(ItemField.SERVICE_LEVEL);
        item.unset(ItemField.SERVICE_LEVEL);
        assume(
                ItemField.MIN_AVAILABILITY,
                serviceLevel.orElse(MIN_AVAILABILITY),
                serviceLevel.isPresent() ? Assumption.SERVICE_LEVEL : Assumption.MIN_AVAILABILITY);
        if (!known.has(ItemField.DEMAND_ERROR)) {
            item.set(ItemField.DEMAND_ERROR, model.demandError());
        }
    }

    /** The most stock was held only just after the largest deliveries, which is too little to keep a shelf that full. */
    private void stock() {
        fitted.history().highestStock().ifPresent(highest -> {
            boolean shelfSells = known.number(ItemField.STOCK_ELASTICITY).orElse(0) > 0;
            if (!(shelfSells && cap(ItemField.MAX_STOCK, oftenHeld(), Assumption.USUAL_STOCK))) {
                cap(ItemField.MAX_STOCK, highest, Assumption.MAX_STOCK);
            }
        });
    }

    private double oftenHeld() {
        SalesSeries series = fitted.history().series();
        double[] stocks = IntStream.range(0, series.size())
                .mapToDouble(series::stock)
                .filter(stock -> stock > 0)
                .sorted()
                .toArray();
        return stocks[(int) (OFTEN_HELD * stocks.length)];
    }

    private void longLots() {
        double year = Period.YEAR.in(Period.DAY) / periodInDays;
        if (leanestToday(item).filter(rule -> rule.cycleTime() > year).isPresent()) {
            cap(ItemField.MAX_CYCLE, year, Assumption.MAX_CYCLE);
        }
    }

    /** An assumed limit gives way to the user's own, such as a minimum order above all the stock ever held. */
    private boolean cap(ItemField field, double limit, Assumption assumption) {
        boolean fits = !known.has(field)
                && leanestToday(item.build().toBuilder().set(field, limit)).isPresent();
        if (fits) {
            assume(field, limit, assumption);
        }
        return fits;
    }

    private Optional<Evaluation> leanestToday(ItemDescription.Builder trial) {
        return new PreparedItem(trial.build(), fitted.fit().status(), Map.of(), List.of()).leanestToday();
    }

    private void assume(ItemField field, double value, Assumption assumption) {
        if (!FittedDemand.states(known, field)) {
            item.set(field, value);
            made.add(assumption);
        }
    }
}
