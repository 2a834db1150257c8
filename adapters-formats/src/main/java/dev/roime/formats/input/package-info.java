/** What every reader shares: the file, the user's word on how to read it, and the limits on JSON. */
@NullMarked
package dev.roime.formats.input;

import org.jspecify.annotations.NullMarked;
