/** The binary form in which a client and a server of one version exchange a plan, at a fraction of JSON's cost. */
@NullMarked
package dev.roime.rest.internal.batch;

import org.jspecify.annotations.NullMarked;
