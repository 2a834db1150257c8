package dev.roime.domain.advice;

/** Why a price stays although another might earn more. */
enum Hold {
    NO_ALLOWED_PRICE("No other price meets the limits, so today's stays."),
    SMALL_GAIN("A new price would gain too little to be worth a new label."),
    UNSURE_GAIN("The history leaves it too unsure whether another price would earn more.");

    private final String reason;

    Hold(String reason) {
        this.reason = reason;
    }

    String reason() {
        return reason;
    }
}
