package dev.roime.formats.internal.sales;

import dev.roime.application.RoimeException;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesNotice;
import dev.roime.domain.sales.SalesSchema;
import dev.roime.domain.sales.SalesSchema.RowKind;
import dev.roime.formats.internal.sales.SalesRows.Counts;
import dev.roime.formats.internal.table.Header;
import dev.roime.formats.text.Spelling;
import java.util.Optional;
import java.util.function.Consumer;

/** Says how a sales file was read. */
final class ReadingSummary {
    private final Header header;
    private final SalesShape shape;
    private final boolean namesItems;
    private final Consumer<Notice> notices;

    ReadingSummary(Header header, SalesShape shape, boolean namesItems, Consumer<Notice> notices) {
        this.header = header;
        this.shape = shape;
        this.namesItems = namesItems;
        this.notices = notices;
    }

    void noteColumns() {
        Optional<Layout> layout = shape.columns().layout();
        if (layout.isPresent()) {
            notices.accept(Notice.about(SalesNotice.LAYOUT_RECOGNISED)
                    .verbatim("Read " + shape.columns().fileName() + " as "
                            + layout.get().name() + "."));
        } else {
            header.unread().forEach(notices);
        }
    }

    /** Refuses a file without a row that could be read. */
    void conclude(Counts counts) {
        if (counts.rowsRead == counts.faults.count()) {
            throw RoimeException.invalidInput(shape.columns().fileName()
                    + counts.faults
                            .first()
                            .map(" has no row that can be read. "::concat)
                            .orElse(" has a header but no sales."));
        }
        counts.faults.report(notices, "Left out {rows:row|rows} that could not be read.");
        noteSums(counts);
    }

    private void noteSums(Counts counts) {
        SalesSchema schema = shape.schema();
        if (schema.rowKind() == RowKind.ORDER_LINE && schema.period().isPresent()) {
            notices.accept(Notice.about(SalesNotice.LINES_SUMMED, "period")
                    .figure("rows", (double) (counts.rowsRead - counts.faults.count()))
                    .text("period", schema.period().get().key())
                    .saying("Read {rows:order line|order lines}, and summed them by {period}."));
        }
        if (counts.headersRepeated > 0) {
            notices.accept(Notice.about(SalesNotice.EXPORTS_JOINED)
                    .figure("parts", (double) counts.headersRepeated + 1)
                    .saying("The file joins {parts:exact} exports. If they overlap, those sales count twice."));
        }
        if (counts.currencies.exists()) {
            notices.accept(Notice.about(SalesNotice.CURRENCIES_MIXED, SalesColumns.PRICE)
                    .saying("The rows are in several currencies, and no price was converted. Keep those of one."));
        }
        if (counts.stores.exists() && header.column(SalesColumns.DATE).isPresent()) {
            String heading = header.column(SalesColumns.STORE).orElseThrow().heading();
            notices.accept(Notice.about(SalesNotice.STORES_SUMMED, "by")
                    .remedy("by", namesItems ? "sku," + heading : heading)
                    .verbatim("The sales of all stores in the column " + Spelling.quote(heading)
                            + " were added up. They can be kept apart."));
        }
    }
}
