package dev.roime.application.catalog;

import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesNotice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What a fit wrote beside an item, for the item's row in a plan.
 *
 * @param status the key of its {@link FitStatus}
 * @param codes of what the message says; none from release 0.1.0
 */
public record FitRemarks(String status, List<String> codes, String message) {
    private static final List<String> FIELDS = List.of("fit_status");

    public FitRemarks {
        codes = List.copyOf(codes);
    }

    /** Whether a row's notice is its fit's. The fit has summed those up, so a plan does not. */
    public static boolean include(Notice notice) {
        return notice.fields().equals(FIELDS);
    }

    /**
     * The entry of an item that the fit gave no demand.
     *
     * @param locate adds the row's place to a problem
     */
    public Optional<CatalogEntry> withoutDemand(ItemDescription item, UnaryOperator<String> locate) {
        if (status.equals(FitStatus.DISCONTINUED.key())) {
            String reason = message.isEmpty() ? "The item has stopped selling." : message;
            List<String> all = new ArrayList<>(codes);
            if (!all.contains(SalesNotice.DISCONTINUED.key())) {
                all.add(SalesNotice.DISCONTINUED.key());
            }
            return Optional.of(new CatalogEntry.Invalid(item, reason, notices(all, "")));
        }
        return status.equals(FitStatus.NO_FIT.key())
                ? Optional.of(new CatalogEntry.Invalid(
                        item, locate.apply(("no demand could be fitted. " + message).strip()), notices(codes, "")))
                : Optional.empty();
    }

    /** For a {@link CatalogEntry.Valid}. The message cannot be taken apart, so the first has all of it. */
    public List<Notice> notices() {
        return notices(
                codes.isEmpty() && !message.isEmpty() ? List.of(Notice.plain("").code()) : codes, message);
    }

    private static List<Notice> notices(List<String> codes, String message) {
        List<Notice> notices = new ArrayList<>(codes.size());
        for (String code : codes) {
            notices.add(Notice.about(code, FIELDS).verbatim(notices.isEmpty() ? message : ""));
        }
        return notices;
    }
}
