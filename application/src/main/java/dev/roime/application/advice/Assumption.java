package dev.roime.application.advice;

/** What advice takes for granted where neither the files nor the options say. */
enum Assumption {
    PERIOD("period", "week", "The history names no period, so each row is taken for a week."),
    LEAD_TIME_UNIT(
            "lead_time", "7days", "The lead time names no unit, so it counts periods of the history, and not days."),
    HOLDING_RATE("holding_rate", "25%/year", "Holding stock costs 25% of its cost a year."),
    MAX_PRICE_CHANGE("max_price_change", "10%", "Prices stay within 10% of today's."),
    ENDINGS("price_ending", "", "New prices end as the shop's present ones do."),
    CENTS("price_step", "0.01", "Today's prices show no habit of endings, so new ones go by the cent."),
    WHOLE_UNITS("pack_size", "1", "Goods that sell in whole units are ordered in whole units."),
    MAX_STOCK("max_stock", "", "No item holds more stock than its history ever did."),
    USUAL_STOCK("max_stock", "", "Where a fuller shelf sells more, stock stays as low as in 9 of 10 past periods."),
    MAX_CYCLE("max_cycle", "1year", "No lot lasts longer than about a year."),
    RANDOM_DEMAND("demand_model", "random", "Customers come at random, and are lost while the shelf is empty."),
    MIN_AVAILABILITY("min_availability", "95%", "The shelf has stock at least 95% of the time."),
    SERVICE_LEVEL("min_availability", "", "The service level is taken for the least share of the time with stock.");

    private final String option;
    private final String value;
    private final String meaning;

    Assumption(String option, String value, String meaning) {
        this.option = option;
        this.value = value;
        this.meaning = meaning;
    }

    AdviceSummary.Setting setting() {
        return new AdviceSummary.Setting(option, value, true, meaning);
    }
}
