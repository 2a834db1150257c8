package dev.roime.formats.output;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.plan.Totals;
import dev.roime.application.result.Result;
import dev.roime.domain.item.Period;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

final class Samples {
    static final Evaluation EVALUATION =
            new Evaluation(Policy.of(46.5, 144, 0), 0.1 + 0.2, 9.25, 1e-7, 2.5e20, 0.4939, 0);

    private Samples() {}

    static PlannedItem optimal(String sku) {
        return planned(sku, Outcome.optimal(EVALUATION));
    }

    static PlannedItem planned(String sku, Outcome outcome) {
        ItemDescription item = ItemDescription.builder()
                .set(ItemField.SKU, sku)
                .set(ItemField.UNIT_COST, 20)
                .build();
        return new PlannedItem(CatalogEntry.of(item), List.of(new Result(sku, "roime", outcome, Optional.empty())));
    }

    static Totals totals(String objective) {
        return new Totals(objective, 200, 50, OptionalDouble.empty(), OptionalDouble.empty());
    }

    static PlanSummary summary(Totals... totals) {
        return new PlanSummary(
                2, Map.of(Status.OPTIMAL, 2L), List.of(totals), Optional.of(Period.WEEK), List.of("Mind this."));
    }

    static Report texts(String... texts) {
        return Report.of(List.of(Column.<String>text("sku", text -> text)), List.of(texts));
    }

    static byte[] bytes(OutputFormat format, Report report) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(report, out);
        return out.toByteArray();
    }

    static String text(OutputFormat format, Report report) {
        return new String(bytes(format, report), StandardCharsets.UTF_8);
    }
}
