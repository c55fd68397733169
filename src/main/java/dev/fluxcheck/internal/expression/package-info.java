/** Typed forms and maps as trees, compiled for sampling and for range bounds. */
@NullMarked
package dev.fluxcheck.internal.expression;

import org.jspecify.annotations.NullMarked;
