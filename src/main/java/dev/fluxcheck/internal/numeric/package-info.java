/** The numerical side: it samples forms and never sees Symja. */
@NullMarked
package dev.fluxcheck.internal.numeric;

import org.jspecify.annotations.NullMarked;
