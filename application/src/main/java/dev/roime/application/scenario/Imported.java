package dev.roime.application.scenario;

/**
 * What an import did with one revision.
 *
 * @param sourceRevision its number where it came from
 * @param revision its number in this store, which differs if another revision had taken the first
 * @param added false if the store held it already
 */
public record Imported(String name, int sourceRevision, int revision, boolean added) {}
