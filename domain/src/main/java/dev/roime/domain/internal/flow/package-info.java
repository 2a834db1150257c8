/** The integrals and purchase costs of one cycle, shared by evaluation and search. */
@NullMarked
package dev.roime.domain.internal.flow;

import org.jspecify.annotations.NullMarked;
