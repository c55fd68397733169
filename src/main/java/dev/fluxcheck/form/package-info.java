/** A form as a black-box sampler (Algorithm 1), and the estimates computed from one. */
@NullMarked
package dev.fluxcheck.form;

import org.jspecify.annotations.NullMarked;
