/** What the server and the client must agree on. */
@NullMarked
package dev.roime.rest.internal;

import org.jspecify.annotations.NullMarked;
