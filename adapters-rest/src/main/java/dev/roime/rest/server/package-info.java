/** The REST server: the inbound ports behind HTTP routes, and the page's files. */
@NullMarked
package dev.roime.rest.server;

import org.jspecify.annotations.NullMarked;
