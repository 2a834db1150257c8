package dev.roime.application.fit;

/** Inbound port: every item's demand, estimated from its sales. */
public interface FitDemand {
    /**
     * Gives a catalogue row for each item, in the history's order. One that cannot be fitted stops no other.
     *
     * @throws dev.roime.application.RoimeException if the options ask for what the history does not have
     */
    FitAnswer fit(SalesHistory history, FitOptions options);
}
