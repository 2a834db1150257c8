package dev.roime.formats.internal.table;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.notice.Notice;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.text.Spelling;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a price's heading says about tax, as in "Shelf price (incl. VAT)". */
public final class TaxHeading {

    /** The word, the tax, and maybe its rate on either side of that. */
    private static final Pattern REMARK = Pattern.compile(
            "(?i)(?<![a-z])(?:(inc|incl|including|inclusive of|with)|ex|exc|excl|excluding|exclusive of|without|before)"
                    + "[\\s._-]*+(?:\\d[\\d.,]*+\\s*+%\\s*+)?(?:vat|gst|tax)(?![a-z])(?:\\s*+\\d[\\d.,]*+\\s*+%)?");

    private TaxHeading() {}

    /**
     * Refuses to plan with prices whose tax is unclear, since each margin would be off by the whole tax.
     *
     * @param prices the columns that hold selling prices
     * @param hasRate whether a column or an option gives {@code tax_rate}
     */
    public static void check(String fileName, List<Column> prices, boolean hasRate) {
        for (Column price : prices) {
            String subject = "In " + fileName + ", " + Spelling.quote(price.heading());
            Notice.Builder question = Notice.about(ReadCode.TAX_UNCLEAR, ItemField.TAX_RATE.key());
            if (saysIncluded(price.heading()) && !hasRate) {
                throw RoimeException.invalidInput(question.remedy(ItemField.TAX_RATE.key(), "X%")
                        .verbatim(
                                subject + " includes tax. At what rate? Add a column tax_rate, or give one rate for all"
                                        + " items. With 0, the tax counts as profit."));
            }
            if (saysExcluded(price.heading()) && hasRate) {
                throw RoimeException.invalidInput(
                        question.verbatim(subject + " is without tax, but a tax_rate is taken out of"
                                + " every price. Give the prices that customers pay, or leave out the rate."));
            }
        }
    }

    public static boolean saysIncluded(String heading) {
        Matcher remark = REMARK.matcher(heading);
        return remark.find() && remark.group(1) != null;
    }

    static boolean saysExcluded(String heading) {
        Matcher remark = REMARK.matcher(heading);
        return remark.find() && remark.group(1) == null;
    }

    static String withoutRemark(String heading) {
        return REMARK.matcher(heading).replaceFirst(" ");
    }
}
