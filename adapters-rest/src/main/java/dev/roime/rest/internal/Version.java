package dev.roime.rest.internal;

/** The answer of {@code /v1/version}. */
public record Version(String version) {}
