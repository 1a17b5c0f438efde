package dev.totum.kernel.text;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.kernel.calculus.Expression;
import dev.totum.kernel.calculus.Expression.Defined;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.limit.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EncodingTest {
  private static final String NAT = "data Nat : Set { zero : Nat; succ : Nat -> Nat }\n";

  @Test
  void printsTheScottEncoding() {
    assertThat(encode(NAT).values().subList(1, 4))
        .containsExactly(
            "let Nat : *\n  = mu (Nat : *) -> (R : *) -> R -> (Nat -> R) -> R",
            "let zero : Nat\n"
                + "  = fold [Nat] (\\(R : *) -> \\(if_zero : R) -> \\(if_succ : Nat -> R) ->"
                + " if_zero)",
            "let succ : Nat -> Nat\n"
                + "  = \\(x : Nat) -> fold [Nat] (\\(R : *) -> \\(if_zero : R) -> \\(if_succ : Nat"
                + " -> R) -> if_succ x)")
        .inOrder();
  }

  @Test
  void runsListsHiddenTypesMutualTypesAndStreams() {
    assertThat(
            run(
                NAT
                    + """
                    data List (A : Set) : Set { nil : List A; cons : A -> List A -> List A }
                    fun length : (A : Set) -> List A -> Nat { length A (nil .A) = zero; length A (cons .A x xs) = succ (length A xs) }
                    data Box : Set { pack : (B : Set) -> B -> (B -> Nat) -> Box }
                    fun open : Box -> Nat { open (pack B b f) = f b }
                    mutual {
                      data Tree : Set { node : Forest -> Tree }
                      data Forest : Set { none : Forest; more : Tree -> Forest -> Forest }
                    }
                    mutual {
                      fun height : Tree -> Nat { height (node f) = succ (first f) }
                      fun first : Forest -> Nat { first none = zero; first (more t f) = height t }
                    }
                    codata Stream : Set { next : Nat -> Stream -> Stream }
                    cofun from : Nat -> Stream { from n = next n (from (succ n)) }
                    fun second : Stream -> Nat { second (next x (next y ys)) = y }
                    let Trees : Set = List Tree
                    let result : Nat =
                      let one : Nat = open (pack Trees (cons Tree (node none) (nil Tree)) (length Tree)) in
                      second (from (succ (height (node (more (node none) none)))))
                    """))
        .isEqualTo(4);
  }

  @Test
  void takesATypeThatTheKernelRefuses() {
    assertThat(
            run(
                NAT
                    + """
                    data Value : Set { number : Nat -> Value; closure : (Value -> Value) -> Value }
                    fun call : Value -> Value -> Value { call (closure f) x = f x; call v x = v }
                    fun count : Value -> Nat { count (number n) = n; count v = zero }
                    let omega : Value = call (closure (\\x -> call x x)) (closure (\\x -> call x x))
                    let result : Nat = count (call (closure (\\unused -> number (succ zero))) omega)
                    """))
        .isEqualTo(1);
  }

  @Test
  void saysWhatItCannotEncode() {
    assertThat(encode(Texts.BASICS).errors().getFirst())
        .hasMessageThat()
        .startsWith("Eq cannot be encoded: it uses indices");
    assertThat(encode(NAT + "fun pred : Nat -> Nat { pred (succ n) = n }").errors().getFirst())
        .hasMessageThat()
        .contains("leave out a case");
  }

  @Property(seed = "6", tries = 150)
  void agreesWithTheKernelsEvaluator(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(NAT);
    for (int i = 0; i < 3; i++) {
      text.append(
          "fun f%1$d : Nat -> Nat -> Nat { f%1$d (succ x) zero = %2$s; f%1$d (succ x) (succ y) = %3$s; f%1$d x y = %4$s }\n"
              .formatted(
                  i,
                  term(random, 2, i, List.of("x", "(f" + i + " x x)")),
                  term(random, 2, i, List.of("x", "y", "(f" + i + " x y)")),
                  term(random, 2, i, List.of("x", "y"))));
    }
    text.append("eval let result : Nat = ")
        .append(term(random, 3, 3, List.of("(succ (succ zero))")));
    int expected = run(text.toString());
    assertThat(Texts.check(text.toString()))
        .containsExactly(
            "result evaluates to " + "(succ ".repeat(expected) + "zero" + ")".repeat(expected));
  }

  private static String term(Random random, int depth, int functions, List<String> atoms) {
    return switch (depth == 0 ? 0 : random.nextInt(functions == 0 ? 4 : 6)) {
      case 0 -> atoms.get(random.nextInt(atoms.size()));
      case 1 -> "zero";
      case 2 -> "(succ " + term(random, depth - 1, functions, atoms) + ")";
      case 3 ->
          "(let g : Nat -> Nat = \\z -> succ z in g "
              + term(random, depth - 1, functions, atoms)
              + ")";
      default ->
          "(f"
              + random.nextInt(functions)
              + " "
              + term(random, depth - 1, functions, atoms)
              + " "
              + term(random, depth - 1, functions, atoms)
              + ")";
    };
  }

  private static TextChecker.Report encode(String text) {
    return TextEncoder.encode(new Source("test.ma", text), Limits.STANDARD);
  }

  private record Closure(Expression expression, Map<Variable, Closure> environment) {}

  /** Counts the successors of the last definition, by giving it free variables for its cases. */
  private static int run(String text) {
    Defined result =
        TextEncoder.definitions(new Source("test.ma", text), Limits.STANDARD).getLast();
    Closure number = new Closure(result, Map.of());
    for (int count = 0; ; count++) {
      Deque<Closure> stack = new ArrayDeque<>();
      Stream.of("Result", "zero", "succ")
          .forEach(
              name -> stack.add(new Closure(new Expression.Use(new Variable(name)), Map.of())));
      if (head(number, stack).equals("zero")) {
        return count;
      }
      number = stack.pop();
    }
  }

  /** Krivine's machine. In a typed term every unfold meets a fold, so it can pass over both. */
  private static String head(Closure start, Deque<Closure> stack) {
    Closure next = start;
    while (true) {
      Map<Variable, Closure> environment = next.environment();
      switch (next.expression()) {
        case Expression.Use(var variable) when !environment.containsKey(variable) -> {
          return variable.name();
        }
        case Expression.Use(var variable) -> next = environment.get(variable);
        case Defined defined -> next = new Closure(defined.value(), Map.of());
        case Expression.Fold fold -> next = new Closure(fold.value(), environment);
        case Expression.Unfold unfold -> next = new Closure(unfold.value(), environment);
        case Expression.Application(var function, var argument) -> {
          stack.push(new Closure(argument, environment));
          next = new Closure(function, environment);
        }
        case Expression.Binding lambda -> {
          Map<Variable, Closure> inner = new HashMap<>(environment);
          inner.put(lambda.variable(), stack.pop());
          next = new Closure(lambda.body(), inner);
        }
        case Expression.Sort sort -> throw new AssertionError("a type is run");
      }
    }
  }
}
