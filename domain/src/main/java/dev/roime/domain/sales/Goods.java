package dev.roime.domain.sales;

import java.util.Locale;
import java.util.regex.Pattern;

/** Tells goods from the charges that share their order lines. */
public final class Goods {
    /** The whole name must match, so that a "Postage stamp album" and a "Fence post" stay goods. */
    private static final Pattern CHARGE = Pattern.compile("((standard|express|free|local|next day|dotcom|flat rate) )?"
            + "(postage|shipping|delivery|carriage|freight|handling|(postage|shipping) (and )?(packing|handling))"
            + "( (fee|charge|cost)s?)?"
            + "|(amazon|bank|service|card|payment|transaction) (fee|charge)s?|(cruk )?commission"
            + "|post|manual|custom amount|discount|coupon|tips?|gratuity|rounding|samples|surcharge|deposit"
            + "|down payments?|adjust bad debt|adjustment|e? ?gift (card|voucher|certificate)( \\d.*)?");

    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Goods() {}

    /** Whether an order line's item is postage, a fee or the like: by its name, or by its SKU where it has none. */
    public static boolean isCharge(String sku, String name) {
        String words = NOT_A_WORD.matcher(name.isBlank() ? sku : name).replaceAll(" ");
        return CHARGE.matcher(words.strip().toLowerCase(Locale.ROOT)).matches();
    }
}
