package dev.totum.kernel.text.elaborate;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that has been declared so far. */
final class Signature {
  /** Abandons a definition that uses one that was refused, which has had its error already. */
  static final class FollowsFromError extends RuntimeException {
    private static final long serialVersionUID = 1;

    FollowsFromError() {
      super(null, null, false, false);
    }
  }

  private final Map<String, Global> globals = new HashMap<>();
  private final Set<String> failed = new HashSet<>();
  private final Map<Name, Declaration> declarations = new LinkedHashMap<>();
  private @Nullable Program program;

  Signature() {
    Sizes.declarations().forEach(this::put);
    Term successor = new Term.Pi(List.of(Binder.of("i", Sizes.TYPE)), Sizes.TYPE);
    globals.put("$", new Global(Sizes.SUCCESSOR, Global.Kind.CONSTRUCTOR, successor, 1));
  }

  Program program() {
    if (program == null) {
      program = new Program(List.copyOf(declarations.values()));
    }
    return program;
  }

  Optional<Global> find(String name) {
    if (failed.contains(name)) {
      throw new FollowsFromError();
    }
    return Optional.ofNullable(globals.get(name));
  }

  boolean isTaken(String name) {
    return globals.containsKey(name) || failed.contains(name);
  }

  void name(Global global) {
    globals.put(global.name().display(), global);
  }

  /** Adds a declaration, or replaces the one that stood in for it. */
  void put(Declaration declaration) {
    declarations.put(declaration.name(), declaration);
    program = null;
  }

  Declaration declaration(Name name) {
    return Objects.requireNonNull(declarations.get(name));
  }

  void fail(String name) {
    failed.add(name);
  }
}
