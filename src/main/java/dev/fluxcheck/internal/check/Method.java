package dev.fluxcheck.internal.check;

/** How the numerical side computes Dω. */
public enum Method {
  /** Definition 11 itself. */
  FLUX,
  /** Algorithm 2 with its own steps and an error estimate. */
  EXTRAPOLATED,
  /** Algorithm 2 as printed. */
  STENCIL
}
