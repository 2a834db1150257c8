/**
 * A streaming reader of XLSX workbooks (ECMA-376, transitional and strict), which gives each cell as its user sees it.
 * fastexcel's reader hides merged cells, hidden rows and missing results, and Apache POI is larger than all of Roime.
 */
@NullMarked
package dev.roime.formats.internal.xlsx;

import org.jspecify.annotations.NullMarked;
