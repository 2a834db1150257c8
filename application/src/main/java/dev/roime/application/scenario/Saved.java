package dev.roime.application.scenario;

/**
 * What a save added.
 *
 * @param created whether there was no scenario of that name before
 */
public record Saved(Revision revision, boolean created) {}
