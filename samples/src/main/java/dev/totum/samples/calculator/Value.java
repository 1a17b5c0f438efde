package dev.totum.samples.calculator;

import dev.totum.Data;
import dev.totum.Refinement;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** What an expression comes to. */
@Data
public sealed interface Value {
  record Whole(long number) implements Value {}

  /** The result of a division by zero. */
  record Undefined() implements Value {}

  @Refinement(of = Value.class, cases = "Whole")
  @Target(ElementType.TYPE_USE)
  @interface Defined {}
}
