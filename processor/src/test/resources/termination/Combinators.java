import dev.totum.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Recursion in lambdas that are kept in a variable, or handed to small helpers. */
@Fun
class Combinators {
  @Data sealed interface Expr {}
  record Num(int value) implements Expr {}
  record Add(Expr left, Expr right) implements Expr {}
  record Call(List<Expr> arguments) implements Expr {}

  static Expr local(Expr e, int depth) {
    UnaryOperator<Expr> go = part -> local(part, depth + 1);
    return switch (e) {
      case Num n -> n;
      case Add(var left, var right) -> new Add(go.apply(left), go.apply(right));
      case Call(var arguments) -> new Call(arguments.stream().map(go).toList());
    };
  }

  static Expr onWhole(Expr e) {
    UnaryOperator<Expr> go = part -> onWhole(part); // termination: may never end
    return e instanceof Add(var left, var right) ? go.apply(left) : go.apply(e);
  }

  static Expr byAlias(Expr e) {
    UnaryOperator<Expr> go = part -> byAlias(part); // termination: may never end
    Function<Expr, Expr> same = go;
    return e instanceof Add(var left, var right) ? go.apply(left) : same.apply(e);
  }

  static Expr byChoice(Expr e, boolean flag) {
    UnaryOperator<Expr> go = part -> byChoice(part, flag); // termination: may never end
    UnaryOperator<Expr> chosen = flag ? go : part -> part;
    return chosen.apply(e);
  }

  static Expr inAnother(Expr e) {
    UnaryOperator<Expr> go = part -> inAnother(part); // termination: may never end
    Supplier<Expr> later = () -> go.apply(e);
    return List.of(later).getFirst().get();
  }

  static int loopInside(int n) {
    IntUnaryOperator spin = step -> { int i = 0; while (i < 10) i += step; return i; }; // termination: may never end
    return spin.applyAsInt(1) + spin.applyAsInt(0);
  }

  static int whileWriting(List<Expr> all) {
    ToIntFunction<List<Expr>> go = shorter -> { shorter.add(new Num(0)); return whileWriting(shorter); }; // termination: may never end
    return all.isEmpty() ? 0 : go.applyAsInt(new ArrayList<>(all.subList(1, all.size())));
  }

  static <A, B> List<B> map(List<A> all, Function<A, B> f) { return all.stream().map(f).toList(); }

  static Expr wrapEach(Expr e, UnaryOperator<Expr> f) {
    return e instanceof Call(var arguments) ? new Call(map(arguments, each -> new Add(f.apply(each), each))) : e;
  }

  static Expr throughTwoLambdas(Expr e) { return wrapEach(e, Combinators::throughTwoLambdas); }

  static Supplier<Expr> postponed(Expr e, UnaryOperator<Expr> f) {
    Supplier<Expr> now = () -> f.apply(e);
    return () -> now.get();
  }

  static Expr keptForLater(Expr e) { return postponed(e, Combinators::keptForLater).get(); } // termination: may never end

  static Stream<Expr> parts(Expr e) { return e instanceof Add(var left, var right) ? Stream.of(left, right) : Stream.empty(); }
  static Stream<Expr> partsOrSelf(Expr e) { return e instanceof Add(var left, var right) ? Stream.of(left, right) : Stream.of(e); }

  static boolean allParts(Expr e) { return parts(e).allMatch(Combinators::allParts); }
  static boolean allOrSelf(Expr e) { return partsOrSelf(e).allMatch(Combinators::allOrSelf); } // termination: may never end

  @Data sealed interface Result<T> {}
  record Ok<T>(T value) implements Result<T> {}
  record Failed<T>(String why) implements Result<T> {}
  record Parsed(Expr expr, List<String> rest) {}

  static <T, U> Result<U> then(Result<T> first, Function<T, Result<U>> next) {
    return switch (first) {
      case Ok<T>(var value) -> next.apply(value);
      case Failed<T>(var why) -> new Failed<>(why);
    };
  }

  static <T, U> Result<U> change(Result<T> first, Function<T, U> f) { return then(first, value -> new Ok<>(f.apply(value))); }

  static <T> Result<T> orElse(Result<T> first, Supplier<Result<T>> second) { return first instanceof Ok ? first : second.get(); }

  static Result<Parsed> sum(List<String> tokens) {
    if (tokens.isEmpty()) return new Failed<>("too short");
    List<String> rest = tokens.subList(1, tokens.size());
    if (!tokens.getFirst().equals("+")) return new Ok<>(new Parsed(new Num(1), rest));
    return then(sum(rest), left -> change(sum(left.rest()), right -> new Parsed(new Add(left.expr(), right.expr()), right.rest())));
  }

  static Result<Parsed> givesBack(List<String> tokens) {
    if (tokens.isEmpty()) return new Ok<>(new Parsed(new Num(1), tokens));
    Result<Parsed> first = change(givesBack(tokens.subList(1, tokens.size())), done -> new Parsed(done.expr(), tokens));
    return then(first, left -> givesBack(left.rest())); // termination: may never end
  }

  static Result<Parsed> retries(List<String> tokens) {
    return orElse(sum(tokens), () -> retries(tokens)); // termination: may never end
  }

  /** The inner call of change must not hide the function of the outer one. */
  static Result<Integer> nested(int n) {
    return change(new Ok<>(n), a -> change(new Ok<>(a), b -> b - 1) instanceof Ok<Integer> && nested(a) instanceof Ok ? 1 : 0); // termination: may never end
  }

  static int caught(int n) {
    try {
      return change(new Ok<>(n), a -> 1 / (a - a)) instanceof Ok ? 1 : 0;
    } catch (ArithmeticException always) {
      return caught(n); // termination: may never end
    }
  }
}
