/** Scenarios in SQLite or PostgreSQL, over plain JDBC. */
@NullMarked
package dev.roime.persistence;

import org.jspecify.annotations.NullMarked;
