package dev.totum.processor.generate.write;

import dev.totum.processor.generate.flow.Local;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** The Java variables that are in scope at the place being written. */
final class Scope {
  private final Names names;
  private final Map<Local, Code> variables = new HashMap<>();
  private final List<Local> order = new ArrayList<>();

  Scope(Names names) {
    this.names = names;
  }

  /** A name for a variable that no local stands for. */
  String fresh(String hint) {
    return names.fresh(hint);
  }

  String declare(Local local) {
    return declare(local, local.type());
  }

  /** Declares it at a wider type than its own. */
  String declare(Local local, TypeMirror type) {
    String name = names.fresh(hint(local));
    variables.put(local, Code.primary(type, "$L", name));
    order.add(local);
    return name;
  }

  /** Lets the variable of another local stand for this one too. */
  void alias(Local local, Local other) {
    variables.put(local, read(other));
    order.add(local);
  }

  private static String hint(Local local) {
    if (!local.name().isEmpty()) {
      return Names.decapitalized(local.name());
    }
    return local.type() instanceof DeclaredType type
        ? Names.decapitalized(type.asElement().getSimpleName().toString())
        : "result";
  }

  boolean contains(Local local) {
    return variables.containsKey(local);
  }

  Code read(Local local) {
    return Objects.requireNonNull(variables.get(local), local.name());
  }

  /** Whatever the action declares goes out of scope after it. */
  void nested(Runnable action) {
    int nameCount = names.count();
    int localCount = order.size();
    action.run();
    names.keepFirst(nameCount);
    while (order.size() > localCount) {
      variables.remove(order.removeLast());
    }
  }
}
