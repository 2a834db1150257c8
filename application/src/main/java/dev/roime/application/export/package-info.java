/** Turns decisions into the files that a shop's system imports, changing nothing that was not decided. */
@NullMarked
package dev.roime.application.export;

import org.jspecify.annotations.NullMarked;
