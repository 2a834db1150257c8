/** Reports as one HTML file that opens offline, drawn by the same code as the workbench. */
@NullMarked
package dev.roime.formats.html;

import org.jspecify.annotations.NullMarked;
