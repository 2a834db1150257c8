/** What a caller asks for, and the rows that answer it. */
@NullMarked
package dev.roime.application.result;

import org.jspecify.annotations.NullMarked;
