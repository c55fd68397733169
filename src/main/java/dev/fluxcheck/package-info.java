/**
 * Exterior calculus from samples; start at {@link dev.fluxcheck.Calculus}. Packages under {@code
 * dev.fluxcheck.internal} are not part of the API, and may change in any release.
 */
@NullMarked
package dev.fluxcheck;

import org.jspecify.annotations.NullMarked;
