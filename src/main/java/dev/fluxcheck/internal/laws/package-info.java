/** The laws, each a function that returns both sides, with their random inputs and shrinking. */
@NullMarked
package dev.fluxcheck.internal.laws;

import org.jspecify.annotations.NullMarked;
