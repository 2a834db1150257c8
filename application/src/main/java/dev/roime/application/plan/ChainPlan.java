package dev.roime.application.plan;

import dev.roime.application.ChainAnswer;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.catalog.CatalogObjective;
import dev.roime.domain.catalog.CatalogOutcome;
import dev.roime.domain.catalog.Listing;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Plans a catalogue that is spread over a dataset, in parts that keep rivals together. */
final class ChainPlan {
    /** Rows without rivals are planned this many at a time. */
    private static final int ROWS_IN_A_PART = 256;

    private ChainPlan() {}

    /** Some rows, with the outcomes of the valid ones under each objective so far. */
    private record Part(List<Placed<CatalogEntry>> entries, List<CatalogOutcome> answers) {
        List<Listing> listings() {
            return entries.stream()
                    .flatMap(entry -> entry.value() instanceof CatalogEntry.Valid valid
                            ? Stream.of(Listings.of(valid).withPosition(entry.position()))
                            : Stream.empty())
                    .toList();
        }

        Part with(CatalogOutcome answer) {
            return new Part(
                    entries, Stream.concat(answers.stream(), Stream.of(answer)).toList());
        }

        Planned planned(List<String> objectives) {
            Iterator<PlannedItem> items = JointPlan.planned(Placed.values(entries), objectives, answers, 0)
                    .iterator();
            return new Planned(
                    entries.stream().map(entry -> entry.with(items.next())).toList(),
                    answers.stream().map(CatalogOutcome::withoutOutcomes).toList());
        }
    }

    /** @param answers the figures of the whole, which all parts have alike */
    private record Planned(List<Placed<PlannedItem>> rows, List<CatalogOutcome> answers) {}

    static ChainAnswer<PlannedItem, PlanSummary> of(
            Dataset<List<Placed<CatalogEntry>>> catalog, Set<ItemField> fields, List<CatalogObjective> objectives) {
        boolean rivals = Listings.mayHaveRivals(fields);
        Dataset<Part> parts = catalog.regroup(rows -> rows, ChainPlan::sku)
                .regroup(DuplicateCheck::amongEqualSkus, entry -> part(entry, rivals))
                .map(entries -> new Part(entries, List.of()));
        for (CatalogObjective objective : objectives) {
            parts = objective.optimize(parts, Part::listings, Part::with);
        }
        List<String> names = objectives.stream().map(CatalogObjective::name).toList();
        Dataset<Planned> planned = parts.map(part -> part.planned(names));
        PlanTally tally = planned.reduce(part -> tally(part, names), (sum, later) -> {
            sum.addAll(later);
            return sum;
        });
        List<CatalogOutcome> answers = planned.reduce(Planned::answers, (one, other) -> one);
        return new ChainAnswer<>(planned.map(Planned::rows), tally.summary(answers));
    }

    private static PlanTally tally(Planned part, List<String> objectives) {
        PlanTally tally = PlanTally.of(objectives);
        Placed.values(part.rows).forEach(tally::add);
        return tally;
    }

    private static String sku(Placed<CatalogEntry> entry) {
        long hash = SeenSkus.hash(entry.value().description());
        return hash == SeenSkus.NONE ? "row " + entry.position() : Long.toString(hash);
    }

    private static String part(Placed<CatalogEntry> entry, boolean mayHaveRivals) {
        return mayHaveRivals && entry.value().description().has(ItemField.CURRENT_PRICE)
                ? Listings.group(entry.value().description())
                : "rows " + entry.position() / ROWS_IN_A_PART;
    }
}
