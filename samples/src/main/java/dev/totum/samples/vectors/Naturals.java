package dev.totum.samples.vectors;

import dev.totum.Data;
import dev.totum.Fun;
import dev.totum.Proof;
import dev.totum.That;

/** The numbers that count the elements of vectors, and the laws that vectors need of them. */
public final class Naturals {
  private Naturals() {}

  @Data
  public sealed interface Nat {}

  public record Zero() implements Nat {}

  public record Succ(Nat pred) implements Nat {}

  @Fun
  public static Nat add(Nat x, Nat y) {
    return switch (x) {
      case Zero() -> y;
      case Succ(var p) -> new Succ(add(p, y));
    };
  }

  @Fun
  public static @That("add(x, new Zero()) == x") Proof addZero(Nat x) {
    return switch (x) {
      case Zero() -> Proof.by();
      case Succ(var p) -> Proof.by(addZero(p));
    };
  }

  @Fun
  public static @That("add(x, new Succ(y)) == new Succ(add(x, y))") Proof addSucc(Nat x, Nat y) {
    return switch (x) {
      case Zero() -> Proof.by();
      case Succ(var p) -> Proof.by(addSucc(p, y));
    };
  }
}
