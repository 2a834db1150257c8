/** What a route has to work with: options, bodies, answers and admission. */
@NullMarked
package dev.roime.rest.internal.route;

import org.jspecify.annotations.NullMarked;
