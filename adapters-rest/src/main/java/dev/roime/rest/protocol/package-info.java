/** What the server and the client must agree on. No part of the public API. */
@NullMarked
package dev.roime.rest.protocol;

import org.jspecify.annotations.NullMarked;
