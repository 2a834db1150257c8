package dev.roime.domain.cycle;

/** The expense per period, by what it pays for. */
public record CostSplit(double purchasing, double ordering, double holding) {}
