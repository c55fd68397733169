/** The form language: text to trees, and trees back to text. */
@NullMarked
package dev.fluxcheck.internal.notation;

import org.jspecify.annotations.NullMarked;
