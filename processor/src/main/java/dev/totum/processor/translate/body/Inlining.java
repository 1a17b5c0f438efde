package dev.totum.processor.translate.body;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javax.lang.model.element.ExecutableElement;

/**
 * Replaces JDK methods that call back by what they do, with the callback's code in place. The
 * kernel then sees which values the callback gets, and an evaluator can suspend in the middle of
 * it.
 */
record Inlining(Body body) {
  /** Empty, with nothing translated, if the call is not of that kind. */
  Optional<Atom> translate(MethodInvocationTree tree, ExecutableElement method) {
    if (!Hierarchy.isPlatform(method, body.catalog().program().elements())) {
      return Optional.empty();
    }
    LibraryCall call = new LibraryCall(body, tree, method);
    if (Hierarchy.isStatic(method) || !(tree.getMethodSelect() instanceof MemberSelectTree)) {
      return Optional.empty();
    }
    if (call.isOn("java.util.stream.BaseStream")) {
      return new StreamTerminals(body, call).translate();
    }
    if (call.isOn("java.util.Optional")) {
      return optional(call);
    }
    if (call.owner().equals("java.lang.String") && call.name().equals("startsWith")) {
      return startsWith(call);
    }
    return call.name().equals("forEach") ? forEach(call) : Optional.empty();
  }

  /**
   * Also tests the first character. That changes no result, and tells a scanner what it will read
   * next.
   */
  private Optional<Atom> startsWith(LibraryCall call) {
    if (!(Syntax.unwrap(call.argument(0)) instanceof LiteralTree literal
        && literal.getValue() instanceof String prefix
        && !prefix.isEmpty())) {
      return Optional.empty();
    }
    Tree tree = call.tree();
    List<Atom> operands = new ArrayList<>(List.of(body.expressions().value(call.receiver())));
    operands.addAll(call.arguments());
    Atom offset = call.arity() == 2 ? operands.getLast() : Atom.of(Term.Literal.of(0, Scalar.INT));
    Atom no = Atom.of(Term.Literal.of(false));
    return Optional.of(
        choose(
            body.calls().invoke(call.method(), operands, no.type(), tree),
            no.type(),
            () -> {
              Atom first =
                  body.library()
                      .call("java.lang.String", "charAt(int)", tree, operands.getFirst(), offset);
              return new Operators(body)
                  .compare(
                      Operator.EQUAL, first, Variables.constant(prefix.charAt(0), first.type()));
            },
            () -> no));
  }

  private Optional<Atom> forEach(LibraryCall call) {
    boolean map = call.isOn("java.util.Map");
    if (!map && !call.isOn("java.lang.Iterable")) {
      return Optional.empty();
    }
    Library library = body.library();
    Tree tree = call.tree();
    Atom receiver = body.expressions().value(call.receiver());
    Callback action = call.callback(0);
    body.loops()
        .each(
            map ? library.call("java.util.Map", "entrySet()", tree, receiver) : receiver,
            List.of(),
            "",
            tree,
            (element, after) -> {
              if (map) {
                Atom key = library.call("java.util.Map.Entry", "getKey()", tree, element);
                action.call(key, library.call("java.util.Map.Entry", "getValue()", tree, element));
              } else {
                action.call(element);
              }
            });
    return Optional.of(Atom.VOID);
  }

  private Optional<Atom> optional(LibraryCall call) {
    if (!call.name().matches("map|flatMap|filter|or|orElseGet|ifPresent|ifPresentOrElse")) {
      return Optional.empty();
    }
    Atom optional = body.expressions().value(call.receiver());
    Callback first = call.callback(0);
    Callback last = call.arity() == 2 ? call.callback(1) : first;
    Term type = body.typeOf(call.tree());
    BiFunction<String, List<Atom>, Atom> optionals =
        (member, arguments) ->
            body.library()
                .call(
                    "java.util.Optional",
                    member,
                    member.equals("get()") ? null : type,
                    call.tree(),
                    arguments);
    Supplier<Atom> content = () -> optionals.apply("get()", List.of(optional));
    Supplier<Atom> empty = () -> optionals.apply("empty()", List.of());
    Atom present = body.library().call("java.util.Optional", "isPresent()", call.tree(), optional);
    return Optional.of(
        switch (call.name()) {
          case "map" ->
              choose(
                  present,
                  type,
                  () -> optionals.apply("ofNullable(Object)", List.of(first.call(content.get()))),
                  empty);
          case "flatMap" ->
              choose(present, type, () -> nonNull(first.call(content.get()), call), empty);
          case "filter" ->
              choose(
                  present,
                  type,
                  () -> choose(first.call(content.get()), type, () -> optional, empty),
                  empty);
          case "or" -> choose(present, type, () -> optional, () -> nonNull(first.call(), call));
          case "orElseGet" -> choose(present, type, content, first::call);
          default ->
              choose(
                  present,
                  type,
                  () -> first.call(content.get()),
                  () -> call.arity() == 2 ? last.call() : Atom.VOID);
        });
  }

  private Atom nonNull(Atom value, LibraryCall call) {
    body.library().requireNonNull(value, call.tree());
    return value;
  }

  private Atom choose(Atom condition, Term type, Supplier<Atom> then, Supplier<Atom> otherwise) {
    return body.conditions().select(condition, type, then, otherwise);
  }
}
