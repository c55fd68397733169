/** Multi-indices and alternating tensors: the value of a form at one point. */
@NullMarked
package dev.fluxcheck.algebra;

import org.jspecify.annotations.NullMarked;
