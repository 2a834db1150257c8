package dev.roime.formats.output;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_ABSENT;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.fit.FitAnswer;
import dev.roime.application.fit.FittedItem;
import dev.roime.application.fit.FittedItem.Certainty;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** A fit's answer as a catalogue that {@code plan} reads as it is, and back from its JSON. */
public final class FitReport {

    public static final String STATUS = "fit_status";
    public static final String MESSAGE = "message";

    /** The columns that are no field of an item. */
    public static final List<String> OWN_COLUMNS = List.of(
            STATUS,
            MESSAGE,
            "notices",
            "observations",
            "price_sensitivity_se",
            "stock_elasticity_se",
            "price_elasticity_low",
            "price_elasticity_high",
            "evidence");

    private FitReport() {}

    public static AnswerCodec<FitAnswer> codec() {
        return AnswerCodec.of(FittedCatalog.class, FittedCatalog::of, FittedCatalog::toAnswer);
    }

    private record FittedCatalog(List<FitRow> results, List<String> notices, List<Notice> details) {
        static FittedCatalog of(FitAnswer answer) {
            return new FittedCatalog(
                    answer.items().stream().map(FitRow::of).toList(), answer.notices(), answer.details());
        }

        FitAnswer toAnswer() {
            List<FittedItem> items = results.stream().map(FitRow::toItem).toList();
            return details.isEmpty() ? new FitAnswer(items, notices) : FitAnswer.of(items, details);
        }
    }

    /** A period or a unit cost that no item has gets no column, so that a plan asks for it once, and not on every row. */
    private record FitRow(
            @JsonUnwrapped
            @ItemColumns(
                    always = {
                        ItemField.SKU,
                        ItemField.DEMAND_SCALE,
                        ItemField.PRICE_SENSITIVITY,
                        ItemField.STOCK_ELASTICITY,
                        ItemField.CURRENT_PRICE,
                        ItemField.PRICE,
                        ItemField.DEMAND_SD,
                        ItemField.OBSERVED_MIN_PRICE,
                        ItemField.OBSERVED_MAX_PRICE
                    })
            ItemDescription item,

            int observations,
            OptionalDouble priceSensitivitySe,
            OptionalDouble stockElasticitySe,
            @JsonInclude(NON_ABSENT) OptionalDouble priceElasticityLow,
            @JsonInclude(NON_ABSENT) OptionalDouble priceElasticityHigh,
            @JsonInclude(NON_ABSENT) OptionalDouble evidence,
            FitStatus fitStatus,
            String message,
            List<String> notices) {
        static FitRow of(FittedItem row) {
            return new FitRow(
                    row.item(),
                    row.observations(),
                    row.priceSensitivityError(),
                    row.stockElasticityError(),
                    figure(row, Certainty::low),
                    figure(row, Certainty::high),
                    figure(row, Certainty::evidence),
                    row.status(),
                    row.message(),
                    row.notices());
        }

        private static OptionalDouble figure(FittedItem row, ToDoubleFunction<Certainty> part) {
            return row.certainty().stream().mapToDouble(part).findFirst();
        }

        FittedItem toItem() {
            Optional<Certainty> certainty = evidence.stream()
                    .mapToObj(share ->
                            new Certainty(priceElasticityLow.orElseThrow(), priceElasticityHigh.orElseThrow(), share))
                    .findFirst();
            return new FittedItem(
                    item, fitStatus, observations, priceSensitivitySe, stockElasticitySe, message, notices, certainty);
        }
    }
}
