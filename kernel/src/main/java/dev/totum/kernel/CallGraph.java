package dev.totum.kernel;

import dev.totum.kernel.core.Declaration.Function;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.graph.Components;
import java.util.ArrayList;
import java.util.List;

/** Finds the functions that call each other. */
final class CallGraph {
  private CallGraph() {}

  static List<List<Function>> groups(Program program) {
    List<Name> names = program.functions().stream().map(Function::name).toList();
    return Components.of(names, name -> callees(program, name)).stream()
        .map(group -> group.stream().map(name -> (Function) program.callable(name)).toList())
        .toList();
  }

  private static List<Name> callees(Program program, Name caller) {
    List<Name> callees = new ArrayList<>();
    Terms.forEach(
        ((Function) program.callable(caller)).body(),
        term -> {
          if (term instanceof Term.Call call
              && program.callable(call.function()) instanceof Function) {
            callees.add(call.function());
          }
        });
    return callees;
  }
}
