import dev.totum.*;

public class Calc {
  @Data sealed interface Expr {}
  record Num(long value) implements Expr {}
  record Add(Expr left, Expr right) implements Expr {}

  @Fun static long eval(Expr e) {
    return switch (e) {
      case Num(var value) -> value;
      case Add(var left, var right) -> eval(left) + eval(e);
    };
  }
}
