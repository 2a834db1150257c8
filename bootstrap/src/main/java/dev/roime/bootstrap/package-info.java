/** The main class, and the wiring that joins the adapters to the use cases. */
@NullMarked
package dev.roime.bootstrap;

import org.jspecify.annotations.NullMarked;
