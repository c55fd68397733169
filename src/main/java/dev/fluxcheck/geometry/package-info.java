/** Blocks, maps, singular blocks, chains and the boundary (Definitions 3 and 4). */
@NullMarked
package dev.fluxcheck.geometry;

import org.jspecify.annotations.NullMarked;
