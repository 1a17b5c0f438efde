package dev.totum.kernel.coverage;

import static dev.totum.kernel.coverage.Circuit.FALSE;
import static dev.totum.kernel.coverage.Circuit.TRUE;

import dev.totum.kernel.core.Declaration.Alternative;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.problem.CoverageProblem.Example;
import dev.totum.kernel.problem.CoverageProblem.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers questions about symbols with formulas. The same question always gets the same answer. */
final class Knowledge {
  private enum Trait {
    IS_TRUE,
    IS_NULL
  }

  private record Is(Name constructor) {}

  private record IsOfType(Name type) {}

  private record PassesTest(Term type) {}

  private record Question(Symbol symbol, Object asked) {}

  private record Part(Symbol whole, Name constructor, int index) {}

  private record Test(Name constructor, int input) {}

  /**
   * A condition that the host's own check of a switch takes to be false: that the value is null, or
   * has a constructor that the type arguments may rule out.
   */
  final int beyondHost;

  private final Program program;
  private final Circuit circuit;
  private final Map<Question, Integer> answers = new HashMap<>();
  private final Map<Part, Symbol> parts = new HashMap<>();
  private final Set<Symbol> inner = new HashSet<>();
  private final Map<Symbol.Unknown, List<Test>> tests = new LinkedHashMap<>();
  private final Map<Symbol.Choice, Map<Span, Integer>> nulls = new HashMap<>();

  Knowledge(Program program, Circuit circuit) {
    this.program = program;
    this.circuit = circuit;
    beyondHost = circuit.input();
  }

  int isTrue(Symbol symbol) {
    return ask(
        symbol,
        Trait.IS_TRUE,
        leaf -> leaf instanceof Symbol.Truth(int condition) ? condition : circuit.input());
  }

  /** An explicit test for null is there for a reason, so an unknown may pass it. */
  int isNull(Symbol symbol) {
    return ask(
        symbol,
        Trait.IS_NULL,
        leaf -> leaf instanceof Symbol.Unknown ? circuit.input() : of(leaf instanceof Symbol.Null));
  }

  int is(Symbol symbol, Name constructor) {
    return ask(
        symbol,
        new Is(constructor),
        leaf -> {
          if (!(leaf instanceof Symbol.Unknown unknown)) {
            return of(leaf instanceof Symbol.Built built && built.constructor.equals(constructor));
          }
          if (unknown.type instanceof Term.NamedType named
              && program.type(named.name()) instanceof DataType data
              && data.alternatives().stream().noneMatch(a -> a.constructor().equals(constructor))) {
            return FALSE;
          }
          int input = circuit.input(unknown);
          tests
              .computeIfAbsent(unknown, key -> new ArrayList<>())
              .add(new Test(constructor, input));
          return input;
        });
  }

  /** That the value is one of this type, and of the type that it was declared with. */
  int isOfType(Symbol symbol, Name type) {
    return ask(
        symbol,
        new IsOfType(type),
        leaf -> {
          if (leaf instanceof Symbol.Unknown unknown) {
            int declared =
                unknown.type instanceof Term.NamedType named && !named.name().equals(type)
                    ? isOfType(leaf, named.name())
                    : TRUE;
            return circuit.and(declared, isAnyAlternative(leaf, type));
          }
          return leaf instanceof Symbol.Null ? beyondHost : TRUE;
        });
  }

  /**
   * The host knows of sealed classes, which are opaque here, so it is believed about a chain of
   * these.
   */
  int passesTest(Symbol symbol, Term type) {
    return ask(
        symbol,
        new PassesTest(type),
        leaf -> {
          if (leaf instanceof Symbol.Null) {
            return FALSE;
          }
          int passes =
              type instanceof Term.NamedType named
                      && program.type(named.name()) instanceof DataType data
                  ? isAnyOf(
                      leaf, data.alternatives().stream().map(Alternative::constructor).toList())
                  : circuit.input();
          return circuit.or(passes, Circuit.not(beyondHost));
        });
  }

  int isAnyOf(Symbol symbol, List<Name> constructors) {
    int any = FALSE;
    for (Name constructor : constructors) {
      any = circuit.or(any, is(symbol, constructor));
    }
    return any;
  }

  /** Meaningful wherever the value has this constructor. */
  Symbol field(Symbol whole, Name constructor, int index) {
    if (whole instanceof Symbol.Built built && built.constructor.equals(constructor)) {
      return built.fields.get(index);
    }
    Part key = new Part(whole, constructor, index);
    Symbol part = parts.get(key);
    if (part == null) {
      part =
          whole instanceof Symbol.Choice choice
              ? new Symbol.Choice(
                  choice.options.stream()
                      .map(
                          o ->
                              new Symbol.Option(
                                  o.condition(), field(o.value(), constructor, index)))
                      .toList())
              : new Symbol.Unknown(
                  program.constructor(constructor).fields().get(index).type(), Span.NONE);
      parts.put(key, part);
      inner.add(part);
    }
    return part;
  }

  /** Each written null that the value can be, with the condition under which it is. */
  Map<Span, Integer> writtenNulls(Symbol symbol) {
    if (!(symbol instanceof Symbol.Choice choice)) {
      return symbol instanceof Symbol.Null(Span span) ? Map.of(span, TRUE) : Map.of();
    }
    if (!nulls.containsKey(choice)) {
      Map<Span, Integer> found = new LinkedHashMap<>();
      for (Symbol.Option option : choice.options) {
        writtenNulls(option.value())
            .forEach(
                (span, when) ->
                    found.merge(span, circuit.and(option.condition(), when), circuit::or));
      }
      nulls.put(choice, found);
    }
    return Objects.requireNonNull(nulls.get(choice));
  }

  /** The shapes of the values for which these inputs are true, in the order of their first test. */
  List<Example> examples(Set<Integer> inputs) {
    List<Example> examples = new ArrayList<>();
    for (Symbol.Unknown unknown : tests.keySet()) {
      if (!inner.contains(unknown) && pattern(unknown, inputs) instanceof Pattern.Of pattern) {
        examples.add(new Example(unknown.name, unknown.source, pattern));
      }
    }
    return examples;
  }

  private Pattern pattern(@Nullable Symbol symbol, Set<Integer> inputs) {
    if (!(symbol instanceof Symbol.Unknown unknown)) {
      return new Pattern.Any();
    }
    for (Test test : tests.getOrDefault(unknown, List.of())) {
      if (inputs.contains(test.input())) {
        Constructor constructor = program.constructor(test.constructor());
        return new Pattern.Of(
            constructor,
            IntStream.range(0, constructor.fields().size())
                .mapToObj(i -> pattern(parts.get(new Part(unknown, constructor.name(), i)), inputs))
                .toList());
      }
    }
    return new Pattern.Any();
  }

  private int isAnyAlternative(Symbol symbol, Name type) {
    if (!(program.type(type) instanceof DataType data)) {
      return TRUE;
    }
    int any = FALSE;
    for (Alternative alternative : data.alternatives()) {
      int allowed = program.mayRuleOut(data, alternative) ? beyondHost : TRUE;
      any = circuit.or(any, circuit.and(allowed, is(symbol, alternative.constructor())));
    }
    return any;
  }

  /** Puts a question to each option of a choice, and to any other symbol directly. */
  private int ask(Symbol symbol, Object asked, ToIntFunction<Symbol> direct) {
    Question question = new Question(symbol, asked);
    Integer known = answers.get(question);
    if (known != null) {
      return known;
    }
    int answer = FALSE;
    if (symbol instanceof Symbol.Choice choice) {
      for (Symbol.Option option : choice.options) {
        answer =
            circuit.or(answer, circuit.and(option.condition(), ask(option.value(), asked, direct)));
      }
    } else {
      answer = direct.applyAsInt(symbol);
    }
    answers.put(question, answer);
    return answer;
  }

  private static int of(boolean truth) {
    return truth ? TRUE : FALSE;
  }
}
