package dev.totum.processor.generate.flow;

import dev.totum.kernel.CheckedProgram;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.processor.origin.Holder;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.origin.Origins;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Turns the holders' functions into routines, and whatever checked code they go on to run. */
final class Lowering {
  final Program program;
  final Origins origins;
  final JavaLibrary library;
  final FunctionTypes functionTypes;
  final DeepMethods deepMethods;
  final Assertions assertions;
  final Map<Routine, Action.Capture> captures = new HashMap<>();
  private final CheckedProgram checked;
  private final Set<TypeElement> holders = new HashSet<>();
  private final Map<Name, Routine> functions = new HashMap<>();
  private final Queue<Runnable> bodies = new ArrayDeque<>();
  private final List<Routine> routines = new ArrayList<>();

  Lowering(CheckedProgram checked, Origins origins, List<Holder> holders) {
    this.checked = checked;
    this.program = checked.program();
    this.origins = origins;
    this.library = new JavaLibrary(origins);
    this.functionTypes = new FunctionTypes(origins);
    this.deepMethods = new DeepMethods(library);
    this.assertions = new Assertions(this);
    holders.forEach(holder -> this.holders.add(holder.type()));
    for (Holder holder : holders) {
      holder.functions().forEach(function -> require(function, holder.type()));
    }
    while (!bodies.isEmpty()) {
      bodies.remove().run();
    }
  }

  /**
   * Null unless the name is that of a function that passed. One whose class gets no evaluator is
   * written in that of the first holder to need it.
   */
  @Nullable Routine require(Name name, TypeElement caller) {
    if (functions.containsKey(name) || !checked.contains(name)) {
      return functions.get(name);
    }
    var function = (Declaration.Function) program.callable(name);
    Origin origin = origins.callable(name);
    Element source =
        origin instanceof Origin.Field field ? field.element() : ((Origin.Method) origin).element();
    TypeElement home = holders.contains(Owners.topLevel(source)) ? Owners.topLevel(source) : caller;
    var bindings = new Bindings(origins);
    var routine =
        new Routine(
            origin instanceof Origin.Field ? Routine.Kind.CONSTANT : Routine.Kind.FUNCTION,
            source,
            home,
            bindings.declare(function.parameters()),
            origins.erasure(function.result()));
    functions.put(name, routine);
    bodies.add(
        () -> define(routine, new ControlLowering(this, routine, bindings).lower(function.body())));
    return routine;
  }

  @Nullable Routine function(Name name) {
    return functions.get(name);
  }

  /** The functions and their lambdas. */
  List<Routine> routines() {
    return routines;
  }

  void define(Routine routine, Statement body) {
    routine.setBody(JumpSimplifier.simplify(body));
    routines.add(routine);
  }
}
