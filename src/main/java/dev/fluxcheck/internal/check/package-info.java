/** Sets the symbolic side against the numerical side and gives a verdict. */
@NullMarked
package dev.fluxcheck.internal.check;

import org.jspecify.annotations.NullMarked;
