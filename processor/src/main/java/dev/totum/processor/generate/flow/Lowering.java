package dev.totum.processor.generate.flow;

import dev.totum.kernel.CheckedProgram;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.origin.Origins;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Turns the functions of a checked program into routines. */
final class Lowering {
  final Program program;
  final Origins origins;
  final FunctionTypes functionTypes;
  final Map<Routine, Action.Capture> captures = new HashMap<>();
  private final Map<Name, Routine> functions = new HashMap<>();
  private final List<Routine> routines = new ArrayList<>();

  Lowering(CheckedProgram checked, Origins origins) {
    this.program = checked.program();
    this.origins = origins;
    this.functionTypes = new FunctionTypes(origins);
    List<Runnable> bodies = new ArrayList<>();
    for (Declaration.Function function : program.functions()) {
      if (checked.contains(function.name())) {
        var source = ((Origin.Method) origins.callable(function.name())).element();
        var terms = new TermLowering(this, source);
        var routine =
            new Routine(
                Routine.Kind.FUNCTION,
                source,
                terms.declare(function.parameters()),
                origins.erasure(function.result()));
        functions.put(function.name(), routine);
        bodies.add(() -> define(routine, terms.statement(function.body())));
      }
    }
    bodies.forEach(Runnable::run);
  }

  /** Null unless the name is that of a function that passed. */
  @Nullable Routine function(Name name) {
    return functions.get(name);
  }

  /** The functions and their lambdas. */
  List<Routine> routines() {
    return routines;
  }

  ExecutableElement canonicalConstructor(TypeElement record) {
    List<TypeMirror> components = erasures(record.getRecordComponents());
    for (var constructor : ElementFilter.constructorsIn(record.getEnclosedElements())) {
      List<TypeMirror> parameters = erasures(constructor.getParameters());
      if (parameters.size() == components.size()
          && IntStream.range(0, parameters.size())
              .allMatch(i -> origins.types().isSameType(parameters.get(i), components.get(i)))) {
        return constructor;
      }
    }
    throw new IllegalArgumentException(record + " has no canonical constructor");
  }

  private List<TypeMirror> erasures(List<? extends Element> variables) {
    return variables.stream().map(variable -> origins.types().erasure(variable.asType())).toList();
  }

  void define(Routine routine, Statement body) {
    routine.setBody(JumpSimplifier.simplify(body));
    routines.add(routine);
  }
}
