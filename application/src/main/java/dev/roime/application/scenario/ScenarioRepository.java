package dev.roime.application.scenario;

import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlannedItem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Outbound port: where scenarios are kept. It only stores; numbering, conditions and merging are the service's work.
 * Both methods may be called from many threads, and report a failure as a {@code RoimeException} of the kind
 * {@code STORE_FAILED}.
 */
public interface ScenarioRepository {
    /** Runs a query on one consistent state of the store. A store that does not exist yet reads as empty. */
    <T> T read(Function<View, T> query);

    /** Runs a change while no other runs. All of it takes effect, or none of it if it throws. */
    <T> T write(Function<Transaction, T> change);

    /** What the store holds. Valid only during the call that hands it out. */
    interface View {
        /** The latest revisions of the first {@code limit} scenarios whose names sort after {@code after}. */
        List<Revision> list(String after, int limit);

        /** Every revision of a scenario, by rising number; none if there is no such scenario. */
        List<Revision> history(String name);

        /** The items of a revision that this view gave. */
        List<PlannedItem> items(Revision revision);

        /**
         * Those after the first {@code skipped}. Override this to give only {@code wanted} of them, and {@link #fields}
         * too, and a reader of a large revision never holds it whole.
         */
        default List<PlannedItem> items(Revision revision, int skipped, int wanted) {
            List<PlannedItem> all = items(revision);
            return all.subList(skipped, all.size());
        }

        /** The {@link Scenario#advised} of a revision that is advice. A store that does not override this holds only plans. */
        default List<AdvisedItem> advised(Revision revision) {
            return List.of();
        }

        /** The fields that some item of the revision has. */
        default Set<ItemField> fields(Revision revision) {
            return StoredPlan.fieldsOf(items(revision));
        }

        /** One revision. Worth overriding where a long history is costly to fetch. */
        default Optional<Revision> find(ScenarioRef ref) {
            return history(ref.name()).stream()
                    .filter(each -> each.number() == ref.revision().orElse(each.number()))
                    .reduce((earlier, later) -> later);
        }
    }

    /** A view that can be changed, and that sees its own changes. */
    interface Transaction extends View {
        /** The highest number ever added under a name, removed ones included; 0 if there is none. */
        int highestNumber(String name);

        /** Adds a revision whose number is free. */
        void add(Scenario scenario);

        /** Removes every revision of a scenario. */
        void remove(String name);
    }
}
