package dev.totum.kernel;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A declaration with what it depends on, and how far it has got. Compared by identity. */
final class Unit {
  /** From worst to best. */
  enum Status {
    /** Its signature means nothing, so whatever names it cannot be checked. */
    UNUSABLE,
    /** It can be named, but is not total, or rests on something that is not. */
    REFUSED,
    UNDER_WAY,
    PASSED
  }

  final Declaration declaration;
  final int position;

  /** What must be understood before the declaration can even be named. */
  final Set<Unit> header = new LinkedHashSet<>();

  /** All that it names, the header included. */
  final Set<Unit> dependencies = new LinkedHashSet<>();

  /** The constructors and external functions whose contracts apply in its body. */
  final List<Declaration> borrowed = new ArrayList<>();

  final Set<Name> undeclared = new LinkedHashSet<>();
  Status status = Status.UNDER_WAY;

  Unit(Declaration declaration, int position) {
    this.declaration = declaration;
    this.position = position;
  }

  void demote(Status worse) {
    if (worse.compareTo(status) < 0) {
      status = worse;
    }
  }

  Span span() {
    return switch (declaration) {
      case Declaration.DataType data -> data.span();
      case Declaration.Constructor constructor -> constructor.span();
      case Declaration.Function function -> function.span();
      case Declaration.OpaqueType opaque -> Span.NONE;
      case Declaration.External external -> Span.NONE;
    };
  }

  boolean isCallable() {
    return declaration instanceof Declaration.Callable;
  }

  boolean isUnusable() {
    return status == Status.UNUSABLE;
  }

  boolean isRefused() {
    return status == Status.REFUSED || isUnusable();
  }
}
