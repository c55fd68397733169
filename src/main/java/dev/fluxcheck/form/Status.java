package dev.fluxcheck.form;

/** How a numerical computation ended. */
public enum Status {
  /** The value is within its error estimate, which may still be too wide to be of use. */
  ESTIMATED,
  /** There is evidence that the limit or the integral does not exist. */
  DOES_NOT_EXIST,
  /** The form is not defined where it was needed. */
  UNDEFINED,
  /** The samples gave neither a value nor evidence against one. */
  UNRESOLVED
}
