// expect: accept
// What comes out of a "? super Zero" need not be a Zero, so patterns must test it.
import dev.totum.*;
import java.util.function.Supplier;

public class LowerBounds {
  @Data sealed interface Nat {}
  record Zero() implements Nat {}
  record Succ(Nat pred) implements Nat {}
  record Box<A>(A content) {}

  @Fun static boolean read(Box<? super Zero> box) { return box.content() instanceof Succ; }

  @Fun static boolean matched(Box<? super Zero> box) { return box instanceof Box(Succ s); }

  @Fun static boolean supplied(Supplier<? super Zero> maker) { return maker.get() instanceof Succ; }

  public static void main(String[] args) {
    Nat one = new Succ(new Zero());
    assert LowerBoundsEval.read(new Box<Nat>(one)) && LowerBoundsEval.matched(new Box<Nat>(one));
    assert LowerBoundsEval.supplied((Supplier<Nat>) () -> one);
  }
}
