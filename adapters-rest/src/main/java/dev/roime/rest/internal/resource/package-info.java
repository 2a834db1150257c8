/** Each use case over HTTP: its requests, its routes and its remote client. */
@NullMarked
package dev.roime.rest.internal.resource;

import org.jspecify.annotations.NullMarked;
