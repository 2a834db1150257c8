package dev.roime.formats.output;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.fit.FitAnswer;
import dev.roime.application.fit.FittedItem;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.OptionalDouble;

/** A fit's answer as a catalogue that {@code plan} reads as it is, and back from its JSON. */
public final class FitReport {

    public static final String STATUS = "fit_status";
    public static final String MESSAGE = "message";

    /** The columns that are no field of an item. */
    public static final List<String> OWN_COLUMNS =
            List.of(STATUS, MESSAGE, "observations", "price_sensitivity_se", "stock_elasticity_se");

    private FitReport() {}

    public static AnswerCodec<FitAnswer> codec() {
        return AnswerCodec.of(FittedCatalog.class, FittedCatalog::of, FittedCatalog::toAnswer);
    }

    private record FittedCatalog(List<FitRow> results, List<String> notices, List<Notice> details) {
        static FittedCatalog of(FitAnswer answer) {
            return new FittedCatalog(
                    answer.items().stream().map(FitRow::of).toList(),
                    answer.notices(),
                    answer.notices().stream().map(Notice::plain).toList());
        }

        FitAnswer toAnswer() {
            return new FitAnswer(results.stream().map(FitRow::toItem).toList(), notices);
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
            FitStatus fitStatus,
            String message) {
        static FitRow of(FittedItem row) {
            return new FitRow(
                    row.item(),
                    row.observations(),
                    row.priceSensitivityError(),
                    row.stockElasticityError(),
                    row.status(),
                    row.message());
        }

        FittedItem toItem() {
            return new FittedItem(item, fitStatus, observations, priceSensitivitySe, stockElasticitySe, message);
        }
    }
}
