package dev.totum.kernel.witness;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.witness.Host.Member;
import dev.totum.kernel.witness.Values.Data;
import dev.totum.kernel.witness.Values.Nothing;
import dev.totum.kernel.witness.Values.Unknown;
import java.lang.reflect.InvocationTargetException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EmptyStackException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Calls the JDK, where nothing that differs between a run and Java can affect the result. */
record Library(Program program, Members members, Heap heap) {
  /** The methods of a set or a map that do not show the order of its elements. */
  private static final Set<String> ORDER_FREE =
      Set.of(
          "size",
          "isEmpty",
          "contains",
          "containsKey",
          "containsValue",
          "add",
          "remove",
          "clear",
          "get",
          "getOrDefault",
          "put",
          "putIfAbsent",
          "keySet",
          "values",
          "entrySet");

  private static final Set<String> PRINTING = Set.of("toString", "valueOf", "append", "insert");

  private static final Set<Class<?>> EXPECTED =
      Set.of(
          ArithmeticException.class,
          NumberFormatException.class,
          NoSuchElementException.class,
          EmptyStackException.class);

  /** Of a capacity, a text or a number's bits. One call can square what it is given. */
  private static final int LONGEST = 1_000;

  Object call(Declaration.External callee, Member member, List<Object> arguments) {
    Optional<Object> direct = withoutRunning(member, arguments);
    if (direct.isPresent()) {
      return direct.get();
    }
    Members.Runner runner =
        members.runner(member).orElseThrow(() -> new Stop.Unsure(callee.name()));
    for (int i = 0; i < arguments.size(); i++) {
      admit(member, arguments.get(i), i == 0);
    }
    if (member.name().equals("iterator")) {
      heap.fix(arguments.getFirst());
      return heap.fresh(new Values.Cursor(heap.parts(arguments.getFirst())));
    }
    List<Object> viewed = used(callee, Model.Use.VIEW, arguments);
    for (Object written : used(callee, Model.Use.WRITE, arguments)) {
      heap.write(written);
      if ((written instanceof Set || written instanceof Map) && arguments.size() > 1) {
        // A key that changed afterwards would be in the wrong place, which no picture shows.
        heap.forEach(arguments.get(1), heap::fix);
      }
    }
    Object result = run(runner, arguments);
    if (Values.isPlain(result) || result == Nothing.NULL || isAmong(result, arguments)) {
      return result;
    }
    if (!member.name().startsWith("get") && !member.name().equals("orElse")) {
      viewed.forEach(heap::fix);
    }
    return callee.model().fresh() ? heap.fresh(result) : unsalted(member, result);
  }

  /** The calls that must work on a null or a forgotten value, and those on enums. */
  private Optional<Object> withoutRunning(Member member, List<Object> arguments) {
    if (arguments.isEmpty()) {
      return Optional.empty();
    }
    Object first = arguments.getFirst();
    String name = member.name();
    if (member.owner().equals("java.util.Objects") && name.equals("requireNonNull")) {
      return Optional.of(Values.dereferenced(first));
    }
    if (first instanceof Data constant && member.owner().equals("java.lang.Enum")) {
      constant.inspected = true;
      return switch (name) {
        case "name" -> Optional.of(constant.constructor.name().display());
        case "ordinal" -> Optional.of(ordinal(constant));
        case "equals" -> Optional.of(constant.equals(Values.known(arguments.getLast())));
        default -> Optional.empty();
      };
    }
    return arguments.size() == 2 ? grow(first, name, arguments.getLast()) : Optional.empty();
  }

  /** Adding at the end cannot fail, so it needs to know neither the contents nor what is added. */
  private Optional<Object> grow(Object container, String name, Object added) {
    boolean appends =
        container instanceof StringBuilder && name.equals("append") && Builtins.isText(added);
    if (!appends && !(container instanceof ArrayList && name.equals("add"))) {
      return Optional.empty();
    }
    if (added instanceof Unknown unknown && heap.isWritable(container)) {
      heap.forget(container, unknown.place());
    }
    if (!heap.isForgotten(container)) {
      return Optional.empty();
    }
    heap.write(container);
    return Optional.of(appends ? container : true);
  }

  private int ordinal(Data constant) {
    var type = (Declaration.DataType) program.type(constant.constructor.result().name());
    return type.alternatives().stream()
        .map(Declaration.Alternative::constructor)
        .toList()
        .indexOf(constant.constructor.name());
  }

  private void admit(Member member, Object argument, boolean first) {
    boolean sized = Members.constructs(member) || member.name().equals("copyOfRange");
    if (sized && argument instanceof Integer length && length > LONGEST) {
      throw new Stop.Unsure();
    }
    boolean prints = PRINTING.contains(member.name());
    boolean orderFree = first && ORDER_FREE.contains(member.name());
    if (Heap.isUnordered(heap.known(argument)) && !orderFree) {
      throw new Stop.Unsure();
    }
    heap.forEach(
        argument,
        part -> {
          if ((part instanceof String text && text.length() > LONGEST)
              || (part instanceof BigInteger number && number.bitLength() > LONGEST)) {
            throw new Stop.OutOfFuel();
          }
          // Collections differ in what they make of a null, and the core does not keep their class.
          if (heap.known(part) == Nothing.NULL
              || (prints && (Heap.isUnordered(part) || part.getClass().isArray()))) {
            throw new Stop.Unsure();
          }
        });
  }

  private static Object run(Members.Runner runner, List<Object> arguments) {
    try {
      return Heap.fromJava(runner.run(arguments));
    } catch (InvocationTargetException failed) {
      Throwable cause = failed.getCause();
      if (cause instanceof IndexOutOfBoundsException) {
        throw new Stop.Thrown(
            arguments.getFirst() instanceof String
                ? Values.Failure.of(cause.getClass(), true)
                : Values.Failure.of(IndexOutOfBoundsException.class, false));
      }
      throw cause != null && EXPECTED.contains(cause.getClass())
          ? new Stop.Thrown(cause.getClass())
          : new Stop.Unsure();
    } catch (ReflectiveOperationException | IllegalArgumentException unfit) {
      throw new Stop.Unsure();
    }
  }

  /** The order of Set.of and Map.of changes from one JVM to the next, and the search must not. */
  private static Object unsalted(Member member, Object result) {
    if (!member.name().equals("of") && !member.name().equals("copyOf")) {
      return result;
    }
    return switch (result) {
      case Set<?> set -> new HashSet<>(set);
      case Map<?, ?> map -> new HashMap<>(map);
      default -> result;
    };
  }

  private static List<Object> used(
      Declaration.External callee, Model.Use use, List<Object> arguments) {
    List<Binder> parameters = callee.parameters().stream().filter(p -> !p.bindsType()).toList();
    return IntStream.range(0, arguments.size())
        .filter(i -> callee.model().usesOf(parameters.get(i).variable()).contains(use))
        .mapToObj(arguments::get)
        .toList();
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isAmong(Object value, List<Object> values) {
    return values.stream().anyMatch(other -> other == value);
  }
}
