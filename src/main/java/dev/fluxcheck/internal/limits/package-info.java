/** Bad input, and the limits on size and time that every other package observes. */
@NullMarked
package dev.fluxcheck.internal.limits;

import org.jspecify.annotations.NullMarked;
