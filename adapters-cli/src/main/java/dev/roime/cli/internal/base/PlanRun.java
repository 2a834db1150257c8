package dev.roime.cli.internal.base;

import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.ResultSink;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A plan that is ready to be written, whether it is about to be computed or was stored.
 *
 * @param title what an HTML report calls it
 * @param fields those that its items may have
 * @param rows sends every row to a sink; called once
 * @param notices what the catalogue's reader has told the user, for the formats that record it; asked after the last row
 */
public record PlanRun(
        String title, Set<ItemField> fields, Function<ResultSink, PlanSummary> rows, Supplier<List<Notice>> notices) {}
