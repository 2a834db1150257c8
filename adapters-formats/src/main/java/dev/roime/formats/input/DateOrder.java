package dev.roime.formats.input;

/** How to read a date such as 02/01/2017. */
public enum DateOrder {
    /** The day comes first: 2 January. */
    DMY,
    /** The month comes first: 1 February. */
    MDY
}
