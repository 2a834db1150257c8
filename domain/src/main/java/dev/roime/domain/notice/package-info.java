/** What a user should know about an answer, as data. */
@NullMarked
package dev.roime.domain.notice;

import org.jspecify.annotations.NullMarked;
