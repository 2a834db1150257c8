/** Scenarios as reports and as JSON, both ways, and the versioned export file. */
@NullMarked
package dev.roime.formats.scenario;

import org.jspecify.annotations.NullMarked;
