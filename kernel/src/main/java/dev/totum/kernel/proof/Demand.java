package dev.totum.kernel.proof;

import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Proposition;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.Node;
import dev.totum.kernel.problem.ProofProblem;
import dev.totum.kernel.search.Inference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Shows some clauses at one place, and infers the implicit indices that they involve. */
final class Demand {
  private record Wanted(Instance instance, Contract.Clause clause, Goals.Want want) {}

  private record Equal(Inference.Equation equation, Goals.Want want) {}

  private final Logic logic;
  private final Goals goals;
  private final Path path;
  private final Map<Node, Term> implicits = new HashMap<>();
  private final List<Instance> instances = new ArrayList<>();
  private final List<Equal> equations = new ArrayList<>();
  private final List<Wanted> conditions = new ArrayList<>();

  Demand(Logic logic, Goals goals, Path path) {
    this.logic = logic;
    this.goals = goals;
    this.path = path;
  }

  /** Lets the implicit variables of an instance be chosen. */
  void infer(Instance instance) {
    instances.add(instance);
    for (int i = 0; i < instance.implicits.size(); i++) {
      if (!path.implicits.containsValue(instance.implicits.get(i))) {
        implicits.put(instance.implicits.get(i), instance.contract.implicits().get(i).type());
      }
    }
  }

  void add(
      Instance instance,
      List<Contract.Clause> clauses,
      Function<Contract.Clause, Goals.Want> want) {
    for (Contract.Clause clause : clauses) {
      if (clause.proposition() instanceof Proposition.At at) {
        List<Node> wanted = instance.indices(at);
        List<Node> found = indices(instance.member(at), wanted.size(), want.apply(clause));
        for (int i = 0; i < wanted.size(); i++) {
          equations.add(
              new Equal(new Inference.Equation(wanted.get(i), found.get(i)), want.apply(clause)));
        }
      } else {
        conditions.add(new Wanted(instance, clause, want.apply(clause)));
      }
    }
  }

  private List<Node> indices(Path.Member member, int count, Goals.Want want) {
    Path.Scheme scheme = path.schemes.get(member);
    if (scheme == null && logic.isStrict() && !path.indices.containsKey(member)) {
      goals.report(
          new ProofProblem.Unusable(
              want.span(), ProofProblem.Reason.FAILS_FOR_NULL, want.subject()));
      return Families.indices(logic, path.fork(), member, count);
    }
    if (scheme == null) {
      return Families.indices(logic, path, member, count);
    }
    logic.budget().spend();
    Instance again = Instance.open(logic, scheme.source(), scheme.arguments(), member.value());
    infer(again);
    add(again, again.contract.requires(), clause -> want);
    return Instance.indexed(again.contract.ensures()).stream()
        .filter(at -> again.member(at).equals(member))
        .map(again::indices)
        .findFirst()
        .orElseThrow();
  }

  /** Gives the implicit variables that could have been anything. */
  Set<Node> prove() {
    Map<Node, Node> solution =
        Inference.solve(
            logic, path.facts, implicits, equations.stream().map(Equal::equation).toList());
    if (!implicits.keySet().containsAll(solution.keySet())) {
      throw new IllegalArgumentException("inference chose a variable that is not implicit");
    }
    instances.forEach(instance -> instance.settle(solution));
    for (Equal equal : equations) {
      Node wanted = logic.nodes().substitute(equal.equation.wanted(), solution);
      Node found = logic.nodes().substitute(equal.equation.found(), solution);
      Node appearance = logic.nodes().of(new Head.Equal(), List.of(found, wanted));
      goals.require(path, logic.nodes().equal(found, wanted), appearance, equal.want);
    }
    for (Wanted wanted : conditions) {
      Proposition proposition = wanted.clause.proposition();
      goals.require(
          path,
          wanted.instance.meanings.proposition(proposition),
          wanted.instance.meanings.appearance(proposition),
          wanted.want);
    }
    implicits.keySet().removeAll(solution.keySet());
    return implicits.keySet();
  }
}
