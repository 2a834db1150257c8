package dev.roime.application.result;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.policy.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Says where an item that is planned for steady demand would be better planned for random demand. */
final class DemandModelNotices {
    /** With a larger standard deviation over its mean, the normal curve gives negative demand a chance above 2%. */
    private static final double WIDEST_NORMAL = 0.5;

    /** Fewer units in a lead time come in steps that a continuous curve does not have. */
    private static final double FEWEST_NORMAL = 10;

    private DemandModelNotices() {}

    static List<Notice> of(CatalogEntry.Valid entry, Evaluation best) {
        ItemDescription fields = entry.description();
        boolean hasScatter = fields.has(ItemField.SERVICE_LEVEL)
                || fields.has(ItemField.MIN_AVAILABILITY)
                || fields.has(ItemField.LEAD_TIME_SD);
        if (!hasScatter || best.availability().isPresent()) {
            return List.of();
        }
        List<Notice> notices = new ArrayList<>();
        Stream.of(ItemField.MIN_AVAILABILITY, ItemField.LEAD_TIME_SD)
                .filter(field -> fields.number(field).orElse(0) > 0)
                .forEach(field -> notices.add(suggestingRandom(ResultCode.NEEDS_RANDOM_DEMAND, field)
                        .text("field", field.key())
                        .saying("{field} has no effect under steady demand.")));
        double leadTime = entry.item().leadTime();
        double mean = best.purchaseRate() * leadTime;
        double sd = fields.number(ItemField.DEMAND_SD).orElse(0) * Math.sqrt(leadTime);
        if (fields.has(ItemField.SERVICE_LEVEL) && sd > 0 && (mean < FEWEST_NORMAL || sd > WIDEST_NORMAL * mean)) {
            notices.add(
                    suggestingRandom(ResultCode.NORMAL_CURVE_POOR, ItemField.SERVICE_LEVEL)
                            .figure("mean", mean)
                            .figure("sd", sd)
                            .saying(
                                    "A lead time sells {mean} units, give or take {sd}. The normal curve fits that poorly, so the safety stock may miss service_level."));
        }
        return notices;
    }

    private static Notice.Builder suggestingRandom(ResultCode code, ItemField field) {
        return Notice.about(code, field.key()).remedy(ItemField.DEMAND_MODEL.key(), "random");
    }
}
