/** What every use case shares: how it fails, and how it reports progress. */
@NullMarked
package dev.roime.application;

import org.jspecify.annotations.NullMarked;
