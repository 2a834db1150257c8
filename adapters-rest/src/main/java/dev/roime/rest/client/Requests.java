package dev.roime.rest.client;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.result.Goal;
import dev.roime.domain.item.Period;
import dev.roime.rest.protocol.SizeLimit;
import dev.roime.rest.protocol.Spool;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** The parts of requests that several use cases share. */
final class Requests {
    private Requests() {}

    static Map<String, Object> options(Goal goal) {
        Map<String, Object> options = new LinkedHashMap<>();
        options.put("objective", goal.objectiveOption());
        options.put("hurdle", goal.hurdle());
        goal.budget().ifPresent(budget -> {
            options.put("budget", budget.amount());
            options.put("budget_period", budget.period().map(Period::key));
        });
        return options;
    }

    /** @param options to which the item is added */
    static Call about(ItemDescription item, String path, Map<String, Object> options) {
        Map<String, Object> body = new LinkedHashMap<>(options);
        body.put("item", item);
        return Call.ask(path, Call.Body.json(body));
    }

    /** A body too long for memory, which can be sent again if the server is busy. */
    static Spool upload(Spool.Content content) {
        try {
            return Spool.of(content, SizeLimit.UPLOAD);
        } catch (IOException e) {
            throw new UncheckedIOException("A spool reports its own failures, and the content has no other stream.", e);
        }
    }
}
