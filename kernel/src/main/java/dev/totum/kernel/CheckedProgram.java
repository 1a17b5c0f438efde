package dev.totum.kernel;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The functions that passed every check, as did all that they use. Only the kernel makes one. */
public final class CheckedProgram {
  private final Program program;
  private final List<List<Declaration.Function>> groups;
  private final Set<Name> names;

  CheckedProgram(Program program, List<List<Declaration.Function>> groups) {
    this.program = program;
    this.groups = List.copyOf(groups);
    this.names =
        groups.stream()
            .flatMap(List::stream)
            .map(Declaration.Function::name)
            .collect(toUnmodifiableSet());
  }

  /** All declarations, refused ones included, for looking up what checked functions name. */
  public Program program() {
    return program;
  }

  /** The checked functions in groups that call each other, callees first. */
  public List<List<Declaration.Function>> groups() {
    return groups;
  }

  /** Takes away the functions that rest on a declaration which the host has refused. */
  public CheckedProgram without(Predicate<Declaration> isRefused) {
    Set<Unit> lost = new HashSet<>();
    Set<Name> lostFunctions = new HashSet<>();
    for (List<Unit> group : new Dependencies(program).groups()) {
      if (group.stream()
          .anyMatch(
              unit ->
                  isRefused.test(unit.declaration)
                      || !Collections.disjoint(lost, unit.dependencies))) {
        lost.addAll(group);
        group.stream()
            .map(unit -> unit.declaration)
            .filter(Declaration.Function.class::isInstance)
            .forEach(function -> lostFunctions.add(function.name()));
      }
    }
    return new CheckedProgram(
        program,
        groups.stream().filter(group -> !lostFunctions.contains(group.getFirst().name())).toList());
  }

  public boolean contains(Name function) {
    return names.contains(function);
  }
}
