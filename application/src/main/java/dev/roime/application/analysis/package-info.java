/** Explaining one item's answer. */
@NullMarked
package dev.roime.application.analysis;

import org.jspecify.annotations.NullMarked;
