package dev.totum.kernel.core;

/** The built-in types. All but {@link #EXACT} behave as their Java namesakes do. */
public enum Scalar {
  /** Has one value, {@link Term.Literal#VOID}. */
  VOID,
  BOOLEAN,
  BYTE,
  SHORT,
  CHAR,
  INT,
  LONG,
  FLOAT,
  DOUBLE,
  /** Integers that never wrap. They state measures and facts, and do not exist at run time. */
  EXACT;

  public Term type() {
    return new Term.ScalarType(this);
  }

  public boolean isIntegral() {
    return switch (this) {
      case BYTE, SHORT, CHAR, INT, LONG, EXACT -> true;
      case VOID, BOOLEAN, FLOAT, DOUBLE -> false;
    };
  }
}
