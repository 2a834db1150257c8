package dev.roime.formats.output;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_ABSENT;
import static dev.roime.formats.output.ColumnType.COUNT;
import static dev.roime.formats.output.ColumnType.MONEY;
import static dev.roime.formats.output.ColumnType.PERCENT;
import static dev.roime.formats.output.ColumnType.UNITS;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.advice.AdviceFigure;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Result;
import dev.roime.domain.advice.Action;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One item's advice as columns. Those that repeat a field of {@code item}, which only JSON carries, are not read back. */
record AdviceRow(
        @JsonUnwrapped Result result,
        Action action,
        @Cell(MONEY) OptionalDouble currentPrice,
        @Cell(PERCENT) OptionalDouble priceChange,
        @Cell(UNITS) OptionalDouble currentDemand,
        @Cell(UNITS) OptionalDouble expectedDemand,
        @Cell(MONEY) OptionalDouble priceGain,
        @Cell(MONEY) OptionalDouble priceGainLow,
        @Cell(MONEY) OptionalDouble priceGainHigh,
        @Cell(PERCENT) OptionalDouble chanceOfGain,
        @JsonInclude(NON_ABSENT) @Cell(UNITS) OptionalDouble stockOnHand,
        @JsonInclude(NON_ABSENT) @Cell(UNITS) OptionalDouble orderNow,
        String reason,
        Optional<String> period,
        @Cell(MONEY) OptionalDouble unitCost,
        OptionalDouble priceElasticity,
        OptionalDouble priceElasticityLow,
        OptionalDouble priceElasticityHigh,
        OptionalDouble priceElasticitySe,
        OptionalDouble sharedElasticitySe,
        OptionalDouble evidence,
        @Cell(UNITS) OptionalDouble currentDemandSe,
        @Cell(UNITS) OptionalDouble demandSd,
        OptionalDouble stockElasticity,
        @JsonInclude(NON_ABSENT) OptionalDouble stockElasticitySe,
        OptionalDouble diversion,
        OptionalDouble diversionSe,
        @Cell(MONEY) OptionalDouble rivalCharge,
        @Cell(MONEY) OptionalDouble observedMinPrice,
        @Cell(MONEY) OptionalDouble observedMaxPrice,
        @Cell(COUNT) OptionalDouble observations,
        FitStatus fitStatus,
        List<Notice> fitDetails,
        ItemDescription item) {
    static AdviceRow of(AdvisedItem advised) {
        ItemDescription item = advised.item();
        return new AdviceRow(
                advised.result(),
                advised.action(),
                item.number(ItemField.CURRENT_PRICE),
                advised.figure(AdviceFigure.PRICE_CHANGE),
                item.number(ItemField.CURRENT_DEMAND),
                advised.figure(AdviceFigure.EXPECTED_DEMAND),
                advised.figure(AdviceFigure.PRICE_GAIN),
                advised.figure(AdviceFigure.PRICE_GAIN_LOW),
                advised.figure(AdviceFigure.PRICE_GAIN_HIGH),
                advised.figure(AdviceFigure.CHANCE_OF_GAIN),
                advised.figure(AdviceFigure.STOCK_ON_HAND),
                advised.figure(AdviceFigure.ORDER_NOW),
                advised.reason(),
                item.text(ItemField.PERIOD),
                item.number(ItemField.UNIT_COST),
                item.number(ItemField.PRICE_ELASTICITY),
                advised.figure(AdviceFigure.PRICE_ELASTICITY_LOW),
                advised.figure(AdviceFigure.PRICE_ELASTICITY_HIGH),
                advised.figure(AdviceFigure.PRICE_ELASTICITY_SE),
                advised.figure(AdviceFigure.SHARED_ELASTICITY_SE),
                advised.figure(AdviceFigure.EVIDENCE),
                advised.figure(AdviceFigure.CURRENT_DEMAND_SE),
                item.number(ItemField.DEMAND_SD),
                item.number(ItemField.STOCK_ELASTICITY),
                advised.figure(AdviceFigure.STOCK_ELASTICITY_SE),
                item.number(ItemField.DIVERSION),
                advised.figure(AdviceFigure.DIVERSION_SE),
                advised.figure(AdviceFigure.RIVAL_CHARGE),
                item.number(ItemField.OBSERVED_MIN_PRICE),
                item.number(ItemField.OBSERVED_MAX_PRICE),
                advised.figure(AdviceFigure.OBSERVATIONS),
                advised.fitStatus(),
                advised.fitNotices(),
                item);
    }

    AdvisedItem toItem() {
        return AdvisedItem.builder(item, result)
                .fitStatus(fitStatus)
                .fitNotices(fitDetails)
                .action(action, reason)
                .figure(AdviceFigure.PRICE_CHANGE, priceChange)
                .figure(AdviceFigure.EXPECTED_DEMAND, expectedDemand)
                .figure(AdviceFigure.PRICE_GAIN, priceGain)
                .figure(AdviceFigure.PRICE_GAIN_LOW, priceGainLow)
                .figure(AdviceFigure.PRICE_GAIN_HIGH, priceGainHigh)
                .figure(AdviceFigure.CHANCE_OF_GAIN, chanceOfGain)
                .figure(AdviceFigure.STOCK_ON_HAND, stockOnHand)
                .figure(AdviceFigure.ORDER_NOW, orderNow)
                .figure(AdviceFigure.PRICE_ELASTICITY_LOW, priceElasticityLow)
                .figure(AdviceFigure.PRICE_ELASTICITY_HIGH, priceElasticityHigh)
                .figure(AdviceFigure.PRICE_ELASTICITY_SE, priceElasticitySe)
                .figure(AdviceFigure.SHARED_ELASTICITY_SE, sharedElasticitySe)
                .figure(AdviceFigure.EVIDENCE, evidence)
                .figure(AdviceFigure.CURRENT_DEMAND_SE, currentDemandSe)
                .figure(AdviceFigure.STOCK_ELASTICITY_SE, stockElasticitySe)
                .figure(AdviceFigure.DIVERSION_SE, diversionSe)
                .figure(AdviceFigure.RIVAL_CHARGE, rivalCharge)
                .figure(AdviceFigure.OBSERVATIONS, observations)
                .build();
    }
}
