/** The shop systems' import files, and the files that an export reads: edited decisions and a product export. */
@NullMarked
package dev.roime.formats.export;

import org.jspecify.annotations.NullMarked;
