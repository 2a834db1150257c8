/** What happens between two deliveries under a policy: stock, time and money. */
@NullMarked
package dev.roime.domain.cycle;

import org.jspecify.annotations.NullMarked;
