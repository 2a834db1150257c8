/** Scenarios and their differences as reports, and back from their JSON. */
@NullMarked
package dev.roime.formats.internal.scenario;

import org.jspecify.annotations.NullMarked;
