package dev.totum.kernel.witness;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The ways to make a small value of each type, simplest first. */
final class Choices {
  /** A type whose smallest value is deeper than this gets no values. */
  private static final int DEEPEST = 4;

  private static final int LONGEST = 3;

  static final Term INTEGER =
      new Term.NamedType(new Name("java.lang.Integer", "Integer"), List.of());

  /** The classes that stand in for the JDK's collection types. */
  private static final Map<String, Supplier<Collection<Object>>> COLLECTIONS =
      Map.of(
          "java.util.Collection", ArrayList::new,
          "java.util.List", ArrayList::new,
          "java.util.ArrayList", ArrayList::new,
          "java.util.Queue", ArrayDeque::new,
          "java.util.Deque", ArrayDeque::new,
          "java.util.ArrayDeque", ArrayDeque::new,
          "java.util.Set", HashSet::new,
          "java.util.HashSet", HashSet::new);

  /** The types that have a literal such as {@code List.of(1)}, which cannot be written to. */
  private static final Set<String> WITH_LITERALS =
      Set.of("java.util.Collection", "java.util.List", "java.util.Set", "java.util.Map");

  /** One way, from values of the types of its parts. A way with a higher cost is tried later. */
  record Choice(int cost, List<Term> parts, Maker maker) {}

  interface Maker {
    Object make(List<Object> parts, Run run, boolean writable);
  }

  private record Key(Term type, int depth) {}

  private final Setting setting;
  private final Constants constants;
  private final Map<Term, List<Choice>> usable = new HashMap<>();
  private final Map<Term, List<Choice>> all = new HashMap<>();
  private final Map<Key, Boolean> inhabited = new HashMap<>();

  Choices(Setting setting, Constants constants) {
    this.setting = setting;
    this.constants = constants;
  }

  /** Taking the first choice at every level gives a finite value. */
  List<Choice> of(Term type) {
    return usable.computeIfAbsent(
        type,
        absent -> {
          List<Choice> found =
              new ArrayList<>(all(type).stream().filter(c -> depth(c) <= DEEPEST).toList());
          found.sort(Comparator.comparingInt(this::depth));
          return found;
        });
  }

  private int depth(Choice choice) {
    int depth = 0;
    while (depth <= DEEPEST && !isWithin(choice, depth)) {
      depth++;
    }
    return depth;
  }

  private boolean isWithin(Choice choice, int depth) {
    return choice.parts().stream().allMatch(part -> depth > 0 && isWithin(part, depth - 1));
  }

  private boolean isWithin(Term type, int depth) {
    Key key = new Key(type, depth);
    Boolean known = inhabited.get(key);
    if (known == null) {
      known = all(type).stream().anyMatch(choice -> isWithin(choice, depth));
      inhabited.put(key, known);
    }
    return known;
  }

  private List<Choice> all(Term type) {
    return all.computeIfAbsent(
        type,
        absent ->
            switch (type) {
              case Term.ScalarType(var scalar) -> plain(constants.of(scalar));
              case Term.NamedType named -> named(named);
              default -> List.of();
            });
  }

  private List<Choice> named(Term.NamedType type) {
    String id = type.name().id();
    Optional<Scalar> boxed = Scalars.boxedBy(id);
    if (boxed.isPresent()) {
      return plain(constants.of(boxed.get()));
    }
    Supplier<Collection<Object>> collection = COLLECTIONS.get(id);
    if (collection != null) {
      return container(type, LONGEST, parts -> filled(collection.get(), parts));
    }
    return switch (id) {
      case "java.lang.Object" -> plain(constants.of(Scalar.INT));
      case "java.math.BigInteger" -> plain(constants.of(Scalar.EXACT));
      case "java.lang.String", "java.lang.CharSequence" -> plain(constants.strings());
      case "java.lang.StringBuilder" ->
          List.of(
              new Choice(0, List.of(), (none, run, w) -> run.heap.fresh(new StringBuilder())),
              new Choice(2, List.of(), (none, run, w) -> run.heap.fresh(new StringBuilder("a"))));
      case "java.util.Map", "java.util.HashMap" -> container(type, 2, Choices::map);
      case "java.util.Optional" ->
          repeated(type, 1, (parts, run, writable) -> parts.stream().findFirst());
      case "[]" ->
          repeated(
              type,
              LONGEST,
              (parts, run, w) -> Builtins.arrayOf(run.heap, type.arguments().getFirst(), parts));
      default ->
          switch (setting.program.type(type.name())) {
            case Declaration.DataType data -> data(data, type);
            case Declaration.OpaqueType opaque -> opaque(opaque, type);
          };
    };
  }

  private static List<Choice> plain(List<Object> values) {
    return IntStream.range(0, values.size())
        .mapToObj(
            i -> new Choice(i < 2 ? i : i < 4 ? 2 : 3, List.of(), (none, run, w) -> values.get(i)))
        .toList();
  }

  private static List<Choice> container(
      Term.NamedType type, int longest, Function<List<Object>, Object> fill) {
    boolean hasLiteral = WITH_LITERALS.contains(type.name().id());
    return repeated(
        type,
        longest,
        (parts, run, writable) -> {
          Object made = fill.apply(parts);
          return writable || !hasLiteral ? run.heap.fresh(made) : made;
        });
  }

  /** One choice for each length. The type's arguments are those of one element. */
  private static List<Choice> repeated(Term.NamedType type, int longest, Maker maker) {
    return IntStream.rangeClosed(0, longest)
        .mapToObj(
            length ->
                new Choice(
                    length,
                    Collections.nCopies(length, type.arguments()).stream()
                        .flatMap(List::stream)
                        .toList(),
                    maker))
        .toList();
  }

  private static Object filled(Collection<Object> collection, List<Object> parts) {
    parts.forEach(part -> collection.add(present(part)));
    return collection;
  }

  private static Object map(List<Object> parts) {
    Map<Object, Object> map = new HashMap<>();
    for (int i = 0; i < parts.size(); i += 2) {
      map.put(present(parts.get(i)), present(parts.get(i + 1)));
    }
    return map;
  }

  /** The JDK's literals take no null. */
  private static Object present(Object part) {
    if (part == Values.Nothing.NULL) {
      throw new Stop.Unsure();
    }
    return part;
  }

  private List<Choice> data(Declaration.DataType data, Term.NamedType type) {
    List<Choice> choices = new ArrayList<>();
    TypeSubstitution outer = TypeSubstitution.of(data.parameters(), type.arguments());
    for (Declaration.Alternative alternative : data.alternatives()) {
      Name name = alternative.constructor();
      Declaration.Constructor constructor = setting.program.constructor(name);
      Host.Making making = setting.making(name);
      if (data.indices().isEmpty()
          && making.faithful()
          && making.validates() == making.validator().isPresent()
          && setting.host.fits(name, type)) {
        List<Term> fields =
            TypeSubstitution.of(constructor.parameters(), outer.apply(alternative.arguments()))
                .apply(Terms.types(constructor.fields()));
        choices.add(new Choice(1, fields, (parts, run, writable) -> build(name, parts, run)));
      }
    }
    return choices;
  }

  private Object build(Name constructor, List<Object> fields, Run run) {
    if (!new Preconditions(setting.program, run).hold(constructor, fields)) {
      throw new Stop.Unsure();
    }
    Optional<Name> validator = setting.making(constructor).validator();
    if (validator.isPresent()) {
      run.withDoubt(() -> run.call(validator.get(), fields, Span.NONE));
      // It may also have copied them.
      fields.forEach(new Operations(run)::copied);
    }
    return setting.build(constructor, fields);
  }

  /** A function is constant or the identity. Of any other class there is only null. */
  private static List<Choice> opaque(Declaration.OpaqueType opaque, Term.NamedType type) {
    List<Term> holds = opaque.holds();
    if (holds == null || holds.isEmpty() || !(holds.getFirst() instanceof Term.Pi general)) {
      // Totum's own types are evidence or delays, for which a null is no honest value.
      return type.name().id().matches("dev\\.totum\\.\\w+")
          ? List.of()
          : plain(List.of(Values.Nothing.NULL));
    }
    var arrow = (Term.Pi) TypeSubstitution.of(opaque.parameters(), type.arguments()).apply(general);
    int arity = arrow.parameters().size();
    Maker maker = (result, run, writable) -> new Values.Given(arity, result);
    Choice constant =
        new Choice(
            1,
            List.of(arrow.result()),
            (result, run, writable) -> {
              // Java would make a container anew on each call.
              run.heap.forEach(result.getFirst(), run.heap::fix);
              return maker.make(result, run, writable);
            });
    return Terms.types(arrow.parameters()).equals(List.of(arrow.result()))
        ? List.of(new Choice(0, List.of(), maker), constant)
        : List.of(constant);
  }
}
