package dev.totum.kernel.termination;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.graph.Components;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Builds core from rewrite rules such as {@code add(Succ(x), y) = Succ(add(x, y))}, one to a line.
 * All values have one type, with the constructors Zero, Nil, Succ, Wrap, Cons and Pair. The first
 * rule that matches applies, and if none does the result is Nil.
 */
final class Rules {
  static final Term.NamedType TYPE = new Term.NamedType(Name.of("Value"), List.of());
  static final List<String> CONSTRUCTORS = List.of("Zero", "Nil", "Succ", "Wrap", "Cons", "Pair");

  private record Tree(String head, List<Tree> children, String text) {}

  private record Rule(Tree left, Tree right) {}

  private record Goal(Tree pattern, Term value) {}

  private int calls;

  private Rules() {}

  static int arity(String constructor) {
    return CONSTRUCTORS.indexOf(constructor) / 2;
  }

  /** The source of the span of each call is the text of that call. */
  static Program program(String text) {
    Map<String, List<Rule>> functions = new LinkedHashMap<>();
    for (String line : text.lines().toList()) {
      int equals = line.indexOf('=');
      Rule rule = new Rule(parse(line.substring(0, equals)), parse(line.substring(equals + 1)));
      functions.computeIfAbsent(rule.left.head, name -> new ArrayList<>()).add(rule);
    }
    List<Declaration> declarations = new ArrayList<>();
    List<Declaration.Alternative> alternatives = new ArrayList<>();
    for (String constructor : CONSTRUCTORS) {
      Name name = Name.of(constructor);
      List<Binder> fields = binders("field", arity(constructor));
      declarations.add(
          new Declaration.Constructor(name, List.of(), List.of(), fields, TYPE, Span.NONE));
      alternatives.add(new Declaration.Alternative(name, List.of()));
    }
    declarations.add(
        new Declaration.DataType(
            TYPE.name(), List.of(), List.of(), alternatives, Set.of(), Span.NONE));
    Rules builder = new Rules();
    functions.forEach((name, rules) -> declarations.add(builder.function(name, rules)));
    return new Program(declarations);
  }

  /** The termination problems of all groups. */
  static List<Problem> check(Program program, Limits limits) {
    TerminationChecker checker =
        new TerminationChecker(program, limits, Effects.of(program, limits));
    List<Problem> problems = new ArrayList<>();
    List<Name> names = program.functions().stream().map(Declaration::name).toList();
    for (List<Name> group : Components.of(names, name -> callees(program, name))) {
      problems.addAll(
          checker.check(
              group.stream().map(name -> (Declaration.Function) program.callable(name)).toList(),
              Set.of()));
    }
    return problems;
  }

  private static List<Name> callees(Program program, Name caller) {
    List<Name> callees = new ArrayList<>();
    Terms.forEach(
        ((Declaration.Function) program.callable(caller)).body(),
        term -> {
          if (term instanceof Term.Call call) {
            callees.add(call.function());
          }
        });
    return callees;
  }

  private Declaration function(String name, List<Rule> rules) {
    List<Binder> parameters = binders("p", rules.getFirst().left.children.size());
    Term body = stepwise(parse("Nil"), Map.of());
    for (Rule rule : rules.reversed()) {
      Label next = new Label("next");
      Deque<Goal> goals = new ArrayDeque<>();
      for (int i = 0; i < parameters.size(); i++) {
        goals.add(new Goal(rule.left.children.get(i), parameters.get(i).use()));
      }
      body = new Term.Join(next, List.of(), body, match(goals, new HashMap<>(), rule.right, next));
    }
    return new Declaration.Function(Name.of(name), parameters, TYPE, List.of(), body, Span.NONE);
  }

  private Term match(Deque<Goal> goals, Map<String, Term> bound, Tree right, Label next) {
    if (goals.isEmpty()) {
      return stepwise(right, bound);
    }
    Goal goal = goals.remove();
    String head = goal.pattern.head;
    if (!CONSTRUCTORS.contains(head)) {
      Binder variable = Binder.of(head, TYPE);
      bound.put(head, variable.use());
      return new Term.Let(variable, goal.value, match(goals, bound, right, next));
    }
    List<Binder> fields = new ArrayList<>();
    for (Tree child : goal.pattern.children) {
      fields.add(Binder.of("", TYPE));
      goals.add(new Goal(child, fields.getLast().use()));
    }
    Term.Branch branch = new Term.Branch(Name.of(head), fields, match(goals, bound, right, next));
    return new Term.Match(
        goal.value, List.of(branch), new Term.Jump(next, List.of(), Span.NONE), Span.NONE);
  }

  /** Gives each call a variable, as the translator does. */
  private Term stepwise(Tree tree, Map<String, Term> bound) {
    Map<Binder, Term> steps = new LinkedHashMap<>();
    Term body = term(tree, bound, steps);
    for (Binder step : List.copyOf(steps.keySet()).reversed()) {
      body = new Term.Let(step, steps.get(step), body);
    }
    return body;
  }

  private Term term(Tree tree, Map<String, Term> bound, Map<Binder, Term> steps) {
    List<Term> children = tree.children.stream().map(child -> term(child, bound, steps)).toList();
    if (CONSTRUCTORS.contains(tree.head)) {
      return new Term.Construct(Name.of(tree.head), List.of(), children, Span.NONE);
    }
    if (bound.containsKey(tree.head)) {
      return bound.get(tree.head);
    }
    Binder result = Binder.of("", TYPE);
    steps.put(
        result, new Term.Call(Name.of(tree.head), children, new Span(tree.text, calls++, calls)));
    return result.use();
  }

  private static List<Binder> binders(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> Binder.of(prefix + i, TYPE)).toList();
  }

  private static Tree parse(String padded) {
    String text = padded.strip();
    int open = text.indexOf('(');
    List<Tree> children = new ArrayList<>();
    int depth = 0;
    int start = open + 1;
    for (int i = start; open >= 0 && i < text.length(); i++) {
      char next = text.charAt(i);
      if (depth == 0 && (next == ',' || next == ')')) {
        children.add(parse(text.substring(start, i)));
        start = i + 1;
      }
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
    }
    return new Tree(open < 0 ? text : text.substring(0, open), children, text);
  }
}
