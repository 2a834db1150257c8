package dev.roime.domain.fit;

/** A history with its fit. */
public record ItemFit(ItemHistory history, DemandFit fit) {}
