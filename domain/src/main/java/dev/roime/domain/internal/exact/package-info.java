/** The paper's model, which has exact answers. The notation is that of docs/model.md. */
@NullMarked
package dev.roime.domain.internal.exact;

import org.jspecify.annotations.NullMarked;
