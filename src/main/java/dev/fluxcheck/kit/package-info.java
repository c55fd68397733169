/** For your own tests: contracts for operators, one-line assertions, case files and generators. */
@NullMarked
package dev.fluxcheck.kit;

import org.jspecify.annotations.NullMarked;
