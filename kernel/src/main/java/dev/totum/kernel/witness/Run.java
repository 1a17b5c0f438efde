package dev.totum.kernel.witness;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.witness.Values.Data;
import dev.totum.kernel.witness.Values.Nothing;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a program: computes the terms that give values, and makes calls. */
final class Run {
  final Setting setting;
  final Fuel fuel;
  final Heap heap;
  final Watch watch;
  final Builtins builtins;

  private final Set<Name> watched;
  private final Map<Name, Object> constants = new HashMap<>();
  private final Deque<Span> initialising = new ArrayDeque<>();

  /** Looks for repetition in the watched functions, and in their loops. */
  Run(Setting setting, Set<Name> watched, int steps, @Nullable Widening widening, boolean asserts) {
    this.setting = setting;
    this.watched = watched;
    fuel = new Fuel(steps);
    heap = new Heap(fuel);
    watch = new Watch(heap, widening);
    builtins = new Builtins(setting.program, heap, asserts);
  }

  /** The arguments are those that are not types. */
  Object call(Name name, List<Object> arguments, Span span) {
    return switch (setting.program.callable(name)) {
      case Declaration.Function function when function.constant() -> constant(function);
      case Declaration.Function function -> invoke(function, arguments, span);
      case Declaration.External mark when isMark(mark) -> Nothing.VOID;
      case Declaration.External external ->
          switch (setting.meaning(name).orElseThrow(() -> new Stop.Unsure(name))) {
            case Host.Builtin builtin -> builtins.call(external, builtin, arguments);
            case Host.Member member ->
                printer(member, arguments)
                    .map(printer -> call(printer, arguments, span))
                    .orElseGet(
                        () ->
                            new Library(setting.program, setting.members, heap)
                                .call(external, member, arguments));
          };
    };
  }

  /** The kernel's own functions that give nothing only mark a place for one of its checks. */
  private static boolean isMark(Declaration.External external) {
    return external.name().id().startsWith("#")
        && (Proofs.isLemma(external) || external.result().equals(Scalar.VOID.type()));
  }

  /** The override that is all that this call of the JDK runs, as in a concatenation. */
  private Optional<Name> printer(Host.Member member, List<Object> arguments) {
    if (member.name().matches("valueOf|toString")
        && arguments.size() == 1
        && arguments.getFirst() instanceof Data data) {
      data.inspected = true;
      return setting.making(data.constructor.name()).printer();
    }
    return Optional.empty();
  }

  private Object invoke(Declaration.Function function, List<Object> given, Span span) {
    List<Object> arguments = new ArrayList<>(given);
    List<Variable> parameters =
        function.parameters().stream().filter(p -> !p.bindsType()).map(Binder::variable).toList();
    boolean isWatched = watched.contains(function.name());
    fuel.descend(watch.depth());
    watch.pass(span);
    if (isWatched) {
      watch.enter(function.name(), parameters, arguments);
    }
    try {
      return new Frame(this, Map.of(), isWatched).run(parameters, arguments, function.body());
    } finally {
      if (isWatched) {
        watch.leave();
      }
      watch.passBack();
    }
  }

  /** Java sets constants once and in the order of the source, and reads a later one as unset. */
  private Object constant(Declaration.Function constant) {
    Span span = constant.span();
    Span reader = initialising.peek();
    if (reader != null
        && !(reader.source().equals(span.source()) && span.end() <= reader.start())) {
      throw new Stop.Unsure();
    }
    Object value = constants.get(constant.name());
    if (value == null) {
      initialising.push(span);
      value = withDoubt(() -> invoke(constant, List.of(), span));
      initialising.pop();
      heap.forEach(value, part -> heap.fix(heap.known(part)));
      constants.put(constant.name(), value);
    }
    return value;
  }

  /** Runs code that Java runs at another time, so that only its ending normally says anything. */
  Object withDoubt(Supplier<Object> code) {
    watch.doubts++;
    try {
      return code.get();
    } catch (Stop.Thrown thrown) {
      throw new Stop.Unsure();
    } finally {
      watch.doubts--;
    }
  }

  Object apply(Object function, List<Object> arguments, Span span) {
    if (Values.dereferenced(function) instanceof Values.Given given) {
      return (given.result.isEmpty() ? arguments : given.result).getFirst();
    }
    if (!(function instanceof Values.Closure closure)) {
      throw new Stop.Unsure();
    }
    fuel.descend(watch.depth());
    watch.pass(span);
    try {
      List<Variable> parameters = Frame.variables(closure.lambda.parameters());
      return new Frame(this, closure.captured, true)
          .run(parameters, arguments, closure.lambda.body());
    } finally {
      watch.passBack();
    }
  }

  List<Object> values(List<Term> terms, Map<Variable, Object> frame) {
    List<Object> values = new ArrayList<>(terms.size());
    for (Term term : terms) {
      values.add(value(term, frame));
    }
    return values;
  }

  Object value(Term term, Map<Variable, Object> frame) {
    return switch (term) {
      case Term.Local local ->
          Optional.ofNullable(frame.get(local.variable())).orElseThrow(Stop.Unsure::new);
      case Term.Literal(var value, var type) ->
          type instanceof Term.ScalarType(var scalar) ? Scalars.boxed(value, scalar) : value;
      case Term.Null nothing -> Nothing.NULL;
      case Term.Convert convert -> value(convert.value(), frame);
      case Term.Operate operate ->
          new Operations(this).operate(operate, values(operate.operands(), frame));
      case Term.Call call -> call(call.function(), arguments(call, frame), call.span());
      case Term.Apply apply ->
          apply(value(apply.function(), frame), values(apply.arguments(), frame), apply.span());
      case Term.Construct construct ->
          setting.build(construct.constructor(), values(construct.fields(), frame));
      case Term.Field field -> {
        Data data = (Data) Values.dereferenced(value(field.value(), frame));
        data.inspected = true;
        yield data.fields.get(field.index());
      }
      case Term.Lambda lambda -> {
        Map<Variable, Object> captured = new LinkedHashMap<>();
        setting.freeIn(lambda).forEach(v -> captured.put(v, frame.getOrDefault(v, Nothing.VOID)));
        yield new Values.Closure(lambda, setting.number(lambda), captured);
      }
      case Term.TypeTest test -> {
        Object value = Values.known(value(test.value(), frame));
        yield value != Nothing.NULL && isInstance(value, test.type());
      }
      case Term.Downcast cast -> {
        Object value = Values.known(value(cast.value(), frame));
        if (value != Nothing.NULL && !isInstance(value, cast.type())) {
          throw new Stop.Thrown(ClassCastException.class);
        }
        yield value;
      }
      case Term.Implied(var call) -> implied(call, frame);
      case Term.Control nested -> new Frame(this, frame, false).run(List.of(), List.of(), nested);
      default -> throw new Stop.Unsure();
    };
  }

  /** An override that the JDK may call needs no run here: the value itself stops that call. */
  private Object implied(Term.Call call, Map<Variable, Object> frame) {
    if (setting.host.isValidator(call.function())) {
      return value(call, frame);
    }
    boolean observes = call.arguments().stream().anyMatch(Term.Operate.class::isInstance);
    return observes ? Nothing.VOID : withDoubt(() -> value(call, frame));
  }

  private List<Object> arguments(Term.Call call, Map<Variable, Object> frame) {
    List<Binder> parameters = setting.program.callable(call.function()).parameters();
    List<Object> arguments = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (!parameters.get(i).bindsType()) {
        arguments.add(value(call.arguments().get(i), frame));
      }
    }
    return arguments;
  }

  private boolean isInstance(Object value, Term type) {
    if (!(type instanceof Term.NamedType named)) {
      throw new Stop.Unsure();
    }
    return setting.isInstance(value, named.name());
  }
}
