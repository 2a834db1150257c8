package dev.roime.application.catalog;

/**
 * Values for items whose period is not yet known.
 *
 * @param plain those that name no unit of time, and so are in each item's own period
 * @param daily rates per day and times in days, which are converted
 */
public record ItemDefaults(ItemDescription plain, ItemDescription daily) {
    public static final ItemDefaults NONE = of(ItemDescription.empty());

    public static ItemDefaults of(ItemDescription plain) {
        return new ItemDefaults(plain, ItemDescription.empty());
    }

    /** All the values, for an item whose period is this many days long. */
    public ItemDescription per(double days) {
        ItemDescription.Builder all = plain.toBuilder();
        daily.fields()
                .forEach(field -> all.set(
                        field, field.timing().fromDays(daily.number(field).orElseThrow(), days)));
        return all.build();
    }
}
