/** Named decisions, kept with every revision so that they can be recalled and compared. */
@NullMarked
package dev.roime.application.scenario;

import org.jspecify.annotations.NullMarked;
