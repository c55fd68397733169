/** Case files, tables of samples and results: reading, writing and running them. */
@NullMarked
package dev.fluxcheck.internal.casefile;

import org.jspecify.annotations.NullMarked;
