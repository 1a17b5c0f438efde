package dev.totum.kernel.witness;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.witness.Values.Nothing;
import dev.totum.kernel.witness.Values.Unknown;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Arrays, concatenation, assertions and new exceptions. */
final class Builtins {
  private final Program program;
  private final Heap heap;
  private final boolean assertions;

  /** Whether the run would need repeating with the other setting for assertions. */
  boolean askedForAssertions;

  Builtins(Program program, Heap heap, boolean assertions) {
    this.program = program;
    this.heap = heap;
    this.assertions = assertions;
  }

  static boolean isArray(Term.NamedType type) {
    return type.name().id().equals("[]");
  }

  /** Whether printing it runs no code that could fail. */
  static boolean isText(Object value) {
    return value instanceof Unknown unknown
        ? !unknown.spread().equals(Spread.ANYTHING)
        : Values.isPlain(value);
  }

  Object call(Declaration.External callee, Host.Builtin builtin, List<Object> arguments) {
    return switch (builtin) {
      case NOTHING -> Nothing.VOID;
      case ASSERTIONS_ENABLED -> {
        askedForAssertions = true;
        yield assertions;
      }
      case CONCATENATION -> concatenate(arguments);
      case NEW_EXCEPTION -> exception(callee, arguments);
      case ARRAY_LENGTH -> Array.getLength(Values.dereferenced(arguments.getFirst()));
      case ARRAY_READ ->
          Heap.fromJava(Array.get(heap.known(arguments.getFirst()), index(arguments)));
      case ARRAY_WRITE -> write(callee, arguments);
      case ARRAY_CLONE -> {
        Object array = Values.dereferenced(heap.known(arguments.getFirst()));
        yield arrayOf(heap, heap.component(array).orElseThrow(Stop.Unsure::new), heap.parts(array));
      }
      case ARRAY_OF_ELEMENTS -> arrayOf(heap, component(callee.result()), arguments);
      case ARRAY_OF_LENGTH -> {
        if (arguments.size() > 1) {
          throw new Stop.Unsure();
        }
        int length = (Integer) Values.known(arguments.getFirst());
        if (length < 0) {
          throw new Stop.Thrown(NegativeArraySizeException.class);
        }
        yield heap.array(component(callee.result()), length);
      }
    };
  }

  static Object arrayOf(Heap heap, Term component, List<Object> elements) {
    Object array = heap.array(component, elements.size());
    for (int i = 0; i < elements.size(); i++) {
      store(array, i, elements.get(i));
    }
    return array;
  }

  private static void store(Object array, int index, Object value) {
    Array.set(array, index, Values.known(value) == Nothing.NULL ? null : value);
  }

  private Object write(Declaration.External callee, List<Object> arguments) {
    Object array = arguments.getFirst();
    int index = index(arguments);
    if (array instanceof Object[]) {
      // Seen at a wider type, the array could refuse the value.
      Term seenAs = callee.parameters().get(callee.parameters().size() - arguments.size()).type();
      String component = Heap.erasure(component(seenAs));
      if (component.contains("?")
          || !heap.component(array).map(Heap::erasure).equals(Optional.of(component))) {
        throw new Stop.Unsure();
      }
    }
    heap.write(array);
    store(array, index, arguments.getLast());
    return Nothing.VOID;
  }

  private static int index(List<Object> arguments) {
    int length = Array.getLength(Values.dereferenced(arguments.getFirst()));
    int index = (Integer) Values.known(arguments.get(1));
    if (index < 0 || index >= length) {
      throw new Stop.Thrown(ArrayIndexOutOfBoundsException.class);
    }
    return index;
  }

  private static Term component(Term array) {
    return ((Term.NamedType) array).arguments().getFirst();
  }

  private Object concatenate(List<Object> arguments) {
    StringBuilder text = new StringBuilder();
    for (Object argument : arguments) {
      if (argument instanceof Unknown unknown) {
        return new Unknown(Spread.of(String.class), unknown.place());
      }
      heap.forEach(argument, paidFor -> {});
      text.append(argument == Nothing.NULL ? "null" : argument);
    }
    return text.toString();
  }

  private Object exception(Declaration.External callee, List<Object> arguments) {
    for (Object argument : arguments) {
      if (!isText(argument) && !(argument instanceof Values.Failure)) {
        throw new Stop.Unsure();
      }
    }
    Name type = ((Term.NamedType) callee.result()).name();
    return new Values.Failure(
        Stream.concat(Stream.of(type), program.type(type).supertypes().stream())
            .map(Name::id)
            .toList(),
        true);
  }
}
