package dev.roime.rest.internal;

import java.util.Objects;

/** The answer of {@code /v1/version}. */
public record Version(String version) {
    public static Version current() {
        return new Version(
                Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unreleased"));
    }
}
