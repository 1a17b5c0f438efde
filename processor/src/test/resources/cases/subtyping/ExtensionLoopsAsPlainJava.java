// expect: reject termination
// plain: diverges
// In the union, shrink makes every Wrap smaller. In the source, the old function meets the Mark.
import dev.totum.*;
import java.lang.annotation.*;

public class ExtensionLoopsAsPlainJava {
  @Data sealed interface Expr {}
  record Leaf() implements Expr {}
  record Wrap(Expr inner) implements Expr {}
  record Mark() implements Expr {}

  @Refinement(of = Expr.class, cases = {"Leaf", "Wrap(Plain)"})
  @Target(ElementType.TYPE_USE) @interface Plain {}

  static class Old {
    @Fun static Expr shrink(@Plain Expr e) {
      if (e instanceof Mark) return new Wrap(e);
      return e instanceof Wrap(var inner) ? shrink(inner) : e;
    }
  }

  static class New {
    @Fun @Extends(Old.class) static Expr shrink(Expr e) {
      return e instanceof Mark ? e : Old.shrink(e);
    }
  }

  @Fun static int rounds(Expr e) {
    int count = 0;
    while (e instanceof Wrap) { // <--
      e = New.shrink(e);
      count++;
    }
    return count;
  }

  public static void main(String[] args) {
    rounds(new Wrap(new Mark()));
  }
}
