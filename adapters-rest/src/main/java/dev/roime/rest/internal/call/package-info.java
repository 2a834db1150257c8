/** What a remote use case has to work with: calls, retries and time-outs. */
@NullMarked
package dev.roime.rest.internal.call;

import org.jspecify.annotations.NullMarked;
