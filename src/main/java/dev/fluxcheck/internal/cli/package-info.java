/** The commands. */
@NullMarked
package dev.fluxcheck.internal.cli;

import org.jspecify.annotations.NullMarked;
