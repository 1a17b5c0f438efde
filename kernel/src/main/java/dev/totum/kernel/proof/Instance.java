package dev.totum.kernel.proof;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Proposition;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.Meanings;
import dev.totum.kernel.logic.Node;
import dev.totum.kernel.logic.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A contract on some arguments. Each implicit variable starts as a new unknown. */
final class Instance {
  final Declaration source;
  final Contract contract;
  final List<Node> arguments;
  final Meanings meanings;
  final List<Node> implicits = new ArrayList<>();
  private final Nodes nodes;

  /** The naming tells the implicit variables of one instance from those of others, in messages. */
  Instance(
      Logic logic,
      Declaration source,
      List<Node> arguments,
      Node result,
      UnaryOperator<String> naming) {
    this.source = source;
    this.contract = Contract.of(source);
    this.arguments = arguments;
    this.meanings = new Meanings(logic);
    this.nodes = logic.nodes();
    logic.types().declare(source);
    meanings.bind(
        source instanceof Declaration.Constructor constructor
            ? constructor.fields()
            : ((Declaration.Callable) source).parameters(),
        arguments);
    meanings.bind(contract.result(), result);
    for (Binder implicit : contract.implicits()) {
      implicits.add(
          nodes.unknown(naming.apply(implicit.variable().name()), Nodes.scalar(implicit.type())));
    }
    meanings.bind(contract.implicits(), implicits);
  }

  /** For a use, at which the implicit variables are to be inferred. */
  static Instance open(Logic logic, Declaration source, List<Node> arguments, Node result) {
    return new Instance(logic, source, arguments, result, name -> "?" + name);
  }

  /** Whatever values these are, the contract holds for them. */
  void settle(Map<Node, Node> solution) {
    implicits.replaceAll(implicit -> nodes.substitute(implicit, solution));
    meanings.bind(contract.implicits(), implicits);
  }

  Path.Member member(Proposition.At at) {
    return new Path.Member(meanings.value(at.value()), at.family());
  }

  List<Node> indices(Proposition.At at) {
    return at.indices().stream().map(meanings::index).toList();
  }

  static List<Proposition.At> indexed(List<Contract.Clause> clauses) {
    return clauses.stream()
        .filter(Contract.Clause::isIndex)
        .map(clause -> (Proposition.At) clause.proposition())
        .toList();
  }

  /** Takes a clause to be true. */
  void assume(Contract.Clause clause, Path path) {
    if (clause.proposition() instanceof Proposition.At at) {
      path.indices.put(member(at), indices(at));
    } else {
      path.assume(
          meanings.proposition(clause.proposition()), meanings.appearance(clause.proposition()));
    }
  }
}
