package dev.totum.processor.translate.refine;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.totum.processor.testing.Refusals.assertRefused;

import dev.totum.processor.testing.Programs;
import org.junit.jupiter.api.Test;

class ExtensionsTest {
  private static final String SUMS =
      """
      @Data sealed interface Expr {}
      record Num(int value) implements Expr {}
      record Plus(Expr left, Expr right) implements Expr {}
      record Times(Expr left, Expr right) implements Expr {}
      record Minus(Expr operand) implements Expr {}
      @Refinement(of = Expr.class, cases = {"Num", "Plus(Sum, Sum)"}) @USE @interface Sum {}
      @Refinement(of = Expr.class, cases = {"Num", "Plus(Poly, Poly)", "Times(Poly, Poly)"})
      @USE @interface Poly {}

      static class Sums {
        @Fun static int value(@Sum Expr e) {
          return switch (e) {
            case Num(var n) -> same(n);
            case Plus(@Sum Expr l, var r) -> value(l) + value(r);
            default -> Proof.impossible();
          };
        }
        @Fun private static int same(int n) { return n; }
      }
      """;

  @Test
  void oldEquationsReachTheNewestExtensionAtAnyDepth() {
    var compilation =
        Programs.run(
            Numbers.holder(
                SUMS
                    + """
                    static class Products {
                      @Fun @Extends(Sums.class) static int value(@Poly Expr e) {
                        return e instanceof Times(var l, var r) ? value(l) * value(r) : Sums.value(e);
                      }
                    }
                    static class All {
                      @Fun @Extends(Products.class) static int value(Expr expr) {
                        if (expr instanceof Num) return Products.value(expr);
                        return switch (expr) {
                          case Minus(var operand) -> -value(operand);
                          default -> { yield Products.value(expr); }
                        };
                      }
                    }

                    static class Generic {
                      @Fun static <A> List<A> leaves(@Sum Expr e, Function<Integer, A> label) {
                        if (e instanceof Plus(var l, var r)) {
                          return Stream.of(l, r).flatMap(part -> Stream.of(label.apply(0))).toList();
                        }
                        return List.of(label.apply(((Num) e).value()));
                      }
                      @Fun static int ping(@Sum Expr e) { return e instanceof Plus p ? pong(p.left()) : 0; }
                      @Fun static int pong(@Sum Expr e) { return e instanceof Plus p ? ping(p.left()) : 1; }
                    }
                    static class MoreGeneric {
                      @Fun @Extends(Generic.class) static <B> List<B> leaves(@Poly Expr e, Function<Integer, B> f) {
                        return e instanceof Times t ? leaves(t.left(), f) : Generic.leaves(e, f);
                      }
                      @Fun @Extends(Generic.class) static int ping(@Poly Expr e) {
                        return e instanceof Times t ? 2 : Generic.ping(e);
                      }
                      @Fun @Extends(Generic.class) static int pong(@Poly Expr e) {
                        return e instanceof Times t ? 3 : Generic.pong(e);
                      }
                    }

                    static class Guarded {
                      private record Secret(int n) {}
                      @Fun static int sign(@Sum Expr e) { return e instanceof Times ? -1 : 0; }
                      @Fun static int secret(@Sum Expr e) { return new Secret(sign(e)).n(); }
                    }
                    static class Unguarded {
                      @Fun @Extends(Guarded.class) static int sign(@Poly Expr e) {
                        return e instanceof Times ? 1 : Guarded.sign(e);
                      }
                      @Fun @Extends(Guarded.class) static int secret(@Poly Expr e) {
                        return e instanceof Times ? 1 : Guarded.secret(e);
                      }
                      @Fun static int caller(@Poly Expr e) { return secret(e); }
                    }

                    public static void main(String[] args) {
                      Expr product = new Times(new Num(2), new Num(3));
                      Expr below = new Plus(product, new Num(1));
                      assert HolderEval.Products.value(below) == 7;
                      assert HolderEval.MoreGeneric.ping(below) == 3;
                      assert HolderEval.MoreGeneric.leaves(product, n -> "n" + n).equals(List.of("n2"));
                      Expr deep = product;
                      for (int i = 0; i < 100_000; i++) {
                        deep = new Plus(new Times(new Minus(new Minus(deep)), new Num(1)), new Num(1));
                      }
                      assert HolderEval.All.value(deep) == 100_006;

                      assert Products.value(product) == 6;
                      try {
                        Products.value(below);
                        throw new AssertionError("the source of the old function calls itself");
                      } catch (IllegalArgumentException inTheOldFunction) {
                        assert !HolderEval.isSum(below);
                      }
                    }
                    """));
    // Its source would not run the union, so it is no substitute for what cannot be copied.
    assertThat(compilation).hadNoteContaining("Unguarded.caller is checked, but left out");
  }

  @Test
  void refusesOverlappingIncompleteLoopingAndIllTypedUnions() {
    assertRefused(
        Numbers.holder(
            SUMS
                + """
                static class Overlapping {
                  @Fun @Extends(Sums.class) static int value(@Poly Expr e) {
                    return switch (e) {
                      case Times t -> 0;
                      case Num(var n) when n == 0 -> 1; // coverage: both apply to Sums.value(Num(_))
                      case Plus(Times t, var r) -> 2; // coverage: both apply to Sums.value(Plus(Times(
                      default -> Sums.value(e);
                    };
                  }
                }
                static class Incomplete {
                  @Fun @Extends(Sums.class) static int value(Expr e) {
                    if (e instanceof Times t) return 0;
                    return Sums.value(e); // coverage: applies to Incomplete.value(Minus(_))
                  }
                }
                static class Guarded {
                  @Fun @Extends(Sums.class) static int value(@Poly Expr e) {
                    if (e instanceof Times(Num n, var r)) return 0;
                    return Sums.value(e); // coverage: applies to Guarded.value(Times(Plus(
                  }
                }
                static class Looping {
                  @Fun @Extends(Sums.class) static int value(@Poly Expr e) {
                    if (e instanceof Times t) return value(new Plus(t, t.right())); // termination: value
                    return Sums.value(e);
                  }
                }

                static class Old {
                  @Fun static int lenient(@Sum Expr e) { return e instanceof Num ? 0 : 1; }
                  @Fun static int helped(@Sum Expr e) { return Sums.value(e); }
                  @Fun static @Sum Expr same(@Sum Expr e) { return e; }
                  @Fun static int shallow(@Sum Expr e) {
                    return e instanceof Plus(Times t, var r) ? Proof.impossible() : 0;
                  }
                  static int unchecked(Expr e) { return 0; }
                }
                static class New {
                  @Fun @Extends(Old.class) static int lenient(@Poly Expr e) {
                    return Old.lenient(e); // coverage: applies to New.lenient(Times(
                  }
                  @Fun @Extends(Old.class) static int helped(@Poly Expr e) {
                    if (e instanceof Times) return 0;
                    return Old.helped(e); // type: At Sums.value(e), the argument e of Sums.value must be @Sum
                  }
                  @Fun @Extends(Old.class) static @Sum Expr same(@Poly Expr e) {
                    if (e instanceof Times) return new Num(0);
                    return Old.same(e); // type: the result of New.same must be @Sum
                  }
                  @Fun @Extends(Old.class) static int shallow(@Poly Expr e) {
                    if (e instanceof Times) return 0;
                    return Old.shallow(e); // coverage: applies to New.shallow(Plus(Times(
                  }
                  @Extends(Old.class) // type: Old.unchecked is not a static @Fun method
                  @Fun static int unchecked(Expr e) { return 0; }
                  @Extends(Old.class) // type: there is no Old.missing
                  @Fun static int missing(Expr e) { return 0; }
                  @Extends(Sums.class) // type: with the same parameter and result types
                  @Fun static long value(Expr e) { return 0; }
                }
                static class Unmarked {
                  @Extends(Sums.class) // type: only a static @Fun method can extend
                  static int value(Expr e) { return 0; }
                }
                static class Circular {
                  @Extends(Circular.class) // type: value extends itself
                  @Fun static int value(Expr e) { return 0; }
                }
                static class Changing {
                  @Fun @Extends(Sums.class)
                  static int value(@Poly Expr e) { return Sums.value(e) + 1; } // coverage: never comes to the equations
                }
                """));
  }
}
