/** The inbound ports, implemented by calls to a Roime server. */
@NullMarked
package dev.roime.rest.client;

import org.jspecify.annotations.NullMarked;
