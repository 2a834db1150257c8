/** What every part of the domain shares: how a bad value is refused. */
@NullMarked
package dev.roime.domain;

import org.jspecify.annotations.NullMarked;
