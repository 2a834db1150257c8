package dev.roime.application.scenario;

import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlannedItem;
import dev.roime.application.plan.ResultSink;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** A revision whose items are fetched a page at a time as they are sent on, so that a reader needs little memory. */
public final class StoredPlan {

    private final Revision revision;
    private final Set<ItemField> fields;
    private final List<PlannedItem> firstPage;
    private final IntFunction<List<PlannedItem>> pageFrom;
    private final Supplier<List<AdvisedItem>> advised;

    /** @param pageFrom gives the items that follow this many, at least one */
    StoredPlan(
            Revision revision,
            Set<ItemField> fields,
            List<PlannedItem> firstPage,
            IntFunction<List<PlannedItem>> pageFrom,
            Supplier<List<AdvisedItem>> advised) {
        this.revision = revision;
        this.fields = Set.copyOf(fields);
        this.firstPage = firstPage;
        this.pageFrom = pageFrom;
        this.advised = advised;
    }

    /** A scenario that is in memory already. */
    public static StoredPlan of(Scenario scenario) {
        return new StoredPlan(
                scenario.revision(),
                fieldsOf(scenario.items()),
                scenario.items(),
                sent -> List.of(),
                scenario::advised);
    }

    public Revision revision() {
        return revision;
    }

    /** The fields that some item has. */
    public Set<ItemField> fields() {
        return fields;
    }

    /** The advice, which is fetched whole, unless this is a plan. */
    public Optional<Advice> advice() {
        return revision.advice().map(summary -> Advice.of(advised.get(), summary));
    }

    /** Sends every item to the sink, in order. Fails as {@code NOT_FOUND} if the revision is deleted meanwhile. */
    public void sendTo(ResultSink sink) {
        int sent = 0;
        List<PlannedItem> page = firstPage;
        while (!page.isEmpty()) {
            sink.accept(page);
            sent += page.size();
            page = sent < revision.summary().items() ? pageFrom.apply(sent) : List.of();
        }
    }

    static Set<ItemField> fieldsOf(List<PlannedItem> items) {
        return ItemSource.of(items.stream().map(PlannedItem::entry).toList()).fields();
    }
}
