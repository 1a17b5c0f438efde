package dev.totum;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a type-use annotation of yours a subtype that is given by constructors.
 *
 * <pre>
 * &#64;Refinement(of = Nat.class, cases = {"Zero", "Succ(Odd)"})
 * &#64;Target(ElementType.TYPE_USE) &#64;interface Even {}
 * </pre>
 *
 * <p>Checked code must show that a value is in the refinement wherever it passes, returns or stores
 * it as one. Unchecked code promises so, and can ask the evaluator first, as with {@code isEven}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.ANNOTATION_TYPE)
public @interface Refinement {
  /** The data type that it is a subtype of, or another refinement. */
  Class<?> of();

  /**
   * Its values. A case is a record with a pattern for each component, or the name of a record, an
   * enum constant, a sealed interface or a refinement. The pattern {@code _} allows anything.
   */
  String[] cases();
}
