/** Sales histories in, and fitted catalogues out. */
@NullMarked
package dev.roime.formats.fit;

import org.jspecify.annotations.NullMarked;
