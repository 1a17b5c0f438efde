package dev.totum.processor.generate.flow;

import dev.totum.kernel.CheckedProgram;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.processor.generate.flow.Routine.Mode;
import dev.totum.processor.origin.Holder;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.origin.Origins;
import dev.totum.processor.read.Hierarchy;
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
  final Metering metering;
  final Erasure erasure;
  final Map<Routine, Action.Capture> captures = new HashMap<>();
  private final NullChecks nullChecks;
  private final CheckedProgram checked;
  private final Set<TypeElement> holders = new HashSet<>();
  private final Map<Name, Routine> functions = new HashMap<>();
  private final Map<Name, Routine> traced = new HashMap<>();
  private final Queue<Runnable> bodies = new ArrayDeque<>();
  private final List<Routine> routines = new ArrayList<>();

  Lowering(CheckedProgram checked, Origins origins, List<Holder> holders) {
    this.checked = checked;
    this.program = checked.program();
    this.origins = origins;
    this.library = new JavaLibrary(origins);
    this.functionTypes = new FunctionTypes(origins);
    this.deepMethods = new DeepMethods(library);
    this.nullChecks = new NullChecks(library);
    this.erasure = new Erasure(program);
    this.metering = new Metering(library);
    this.assertions = new Assertions(this);
    holders.forEach(holder -> this.holders.add(holder.type()));
    for (Holder holder : holders) {
      for (Name function : holder.functions()) {
        require(function, holder.type(), false);
        require(function, holder.type(), true);
      }
    }
    while (!bodies.isEmpty()) {
      bodies.remove().run();
    }
  }

  /**
   * Null unless the name is that of a function that passed. One whose class gets no evaluator is
   * written in that of the first holder to need it.
   */
  @Nullable Routine require(Name name, TypeElement caller, boolean tracing) {
    if (!checked.contains(name)) {
      return null;
    }
    var function = (Declaration.Function) program.callable(name);
    boolean isTraced = tracing && function.partial();
    return (isTraced ? traced : functions)
        .computeIfAbsent(name, key -> declare(function, caller, isTraced));
  }

  private Routine declare(Declaration.Function function, TypeElement caller, boolean isTraced) {
    Origin origin = origins.callable(function.name());
    Element source =
        origin instanceof Origin.Field field ? field.element() : ((Origin.Method) origin).element();
    var bindings = new Bindings(origins);
    var routine =
        new Routine(
            origin instanceof Origin.Field ? Routine.Kind.CONSTANT : Routine.Kind.FUNCTION,
            isTraced ? Mode.TRACED : function.partial() ? Mode.PARTIAL : Mode.TOTAL,
            source,
            holders.contains(Hierarchy.topLevel(source)) ? Hierarchy.topLevel(source) : caller,
            bindings.declare(function.parameters()),
            origins.erasure(function.result()));
    bodies.add(
        () ->
            define(
                routine,
                dress(
                    function,
                    routine,
                    new ControlLowering(this, routine, bindings).lower(erasure.scan(function)))));
    return routine;
  }

  /** Adds what the evaluator does around the source's body. */
  private Statement dress(Declaration.Function function, Routine routine, Statement body) {
    return switch (routine.mode()) {
      case TOTAL ->
          routine.kind() == Routine.Kind.FUNCTION
                  && routine.parameters().isEmpty()
                  && isCodata(function.result())
              ? new Sharing(this).sharing(routine, body)
              : body;
      case PARTIAL -> metering.spending(body);
      case TRACED -> {
        Routine recorded =
            routine.helper(Routine.Kind.PART, routine.parameters(), routine.result());
        define(recorded, metering.spending(body));
        yield metering.recording(recorded);
      }
    };
  }

  private boolean isCodata(Term type) {
    return type instanceof Term.NamedType named
        && program.type(named.name()) instanceof Declaration.DataType data
        && data.coinductive();
  }

  @Nullable Routine function(Name name) {
    return functions.get(name);
  }

  @Nullable Routine traced(Name name) {
    return traced.get(name);
  }

  /** The functions and their lambdas. */
  List<Routine> routines() {
    return routines;
  }

  void define(Routine routine, Statement body) {
    routine.setBody(nullChecks.postpone(JumpSimplifier.simplify(body)));
    routines.add(routine);
  }
}
