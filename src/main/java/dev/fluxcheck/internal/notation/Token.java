package dev.fluxcheck.internal.notation;

/** A piece of text in its plain spelling, and the offsets of what was typed for it. */
record Token(Kind kind, String text, int start, int end) {
  /** The scanner gives words; {@link Words} turns each into the kinds after WORD. */
  enum Kind {
    NUMBER,
    SYMBOL,
    END,
    WORD,
    COORDINATE,
    DIFFERENTIAL,
    CONSTANT,
    FUNCTION
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  boolean opens() {
    return is("(") || is("[") || is("{");
  }
}
