package dev.totum.processor.translate.body;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Refining;
import dev.totum.kernel.core.Span;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Target;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Translates an extension as the union of its own equations and the inherited ones (Frade 9.7). The
 * old function's body is translated again, in place of the call that hands over to it, so the union
 * is one case tree and the kernel checks it like any other function.
 */
record Inheritance(Body body) {
  /** Runs the body of a method that has an {@code @Extends}. */
  void run(ExecutableElement method, MethodTree tree, List<Atom> values) {
    Catalog catalog = body.catalog();
    List<ExecutableElement> ancestors = catalog.refinements().extensions().ancestors(method);
    if (ancestors.isEmpty()) {
      throw new Unsupported(tree, List.copyOf(catalog.refinements().refusals()));
    }
    Name parent = catalog.checked(ancestors.getFirst(), "").name();
    catalog.refinements().add(new Refining.Extension(catalog.checked(method, "").name(), parent));
    run(method, tree, values, ancestors);
  }

  /**
   * Leaves for the inherited equations, if the call hands over to them. The flow goes on to the
   * call itself, which is what the source does: that too must end, on arguments of any shape.
   */
  void handOver(MethodInvocationTree call) {
    if (!body.exits().ways().containsKey(way(call))) {
      return;
    }
    Runnable inherit = () -> body.exits().get(way(call)).accept(Atom.VOID);
    if (isInherited(body.span(call))) {
      inherit.run();
      return;
    }
    Target inherited = body.flow().target("then");
    Target plain = body.flow().target("else");
    body.flow().branch(new RefinementMarks(body).inherits(call), inherited, plain);
    body.flow().enter(inherited);
    inherit.run();
    body.flow().enter(plain);
  }

  /** In inherited equations, a call reaches the newest extension along the way to them. */
  ExecutableElement redirect(ExecutableElement called, Tree call) {
    Span span = body.span(call);
    if (!isInherited(span)) {
      return called;
    }
    var extensions = body.catalog().refinements().extensions();
    ExecutableElement method = (ExecutableElement) body.member();
    List<TypeElement> heirs =
        Stream.concat(Stream.of(method), extensions.ancestors(method).stream())
            .takeWhile(heir -> !body.catalog().program().span(heir).contains(span))
            .map(Hierarchy::owner)
            .toList();
    return extensions.redirect(called, heirs);
  }

  boolean isInherited(Span span) {
    return Mark.EXTENDS.isOn(body.member())
        && !body.catalog().program().span(body.member()).contains(span);
  }

  private void run(
      ExecutableElement method,
      MethodTree tree,
      List<Atom> values,
      List<ExecutableElement> ancestors) {
    if (ancestors.isEmpty()) {
      body.statements().runToEnd(tree.getBody());
      return;
    }
    ExecutableElement parent = ancestors.getFirst();
    List<MethodInvocationTree> handovers = Handovers.in(body, method, tree, parent);
    if (handovers.isEmpty()) {
      throw neverHandsOver(method, tree, parent);
    }
    Target inherited = body.flow().target("inherited");
    Exits exits = body.exits();
    for (MethodInvocationTree call : handovers) {
      exits = exits.with(way(call), () -> body.flow().jump(inherited));
    }
    body.with(exits).statements().runToEnd(tree.getBody());
    body.flow().enter(inherited);
    Written<MethodTree> old = source(parent, handovers.getFirst());
    for (int i = 0; i < values.size(); i++) {
      body.flow().set(parent.getParameters().get(i), values.get(i));
    }
    body.use(Hierarchy.owner(parent));
    Body inside =
        new Body(
            body.catalog(),
            body.member(),
            old.unit(),
            body.scope().renamed(parent.getTypeParameters()),
            body.flow(),
            body.exits(),
            body.refusals());
    try {
      new Inheritance(inside)
          .run(parent, old.tree(), values, ancestors.subList(1, ancestors.size()));
    } catch (Unsupported unsupported) {
      inside.refuse(unsupported);
    }
  }

  /** The old function's own translation says what is wrong with it, if anything is. */
  private Written<MethodTree> source(ExecutableElement parent, Tree call) {
    TypedProgram program = body.catalog().program();
    Written<MethodTree> old = program.method(parent).orElseThrow();
    Written<Tree> whole = program.declaration(parent).orElseThrow();
    if (old.tree().getBody() == null
        || program.complaints().errorOf(whole).isPresent()
        || !program.complaints().in(whole).isEmpty()
        || program.libraries().isOutdated(parent, old.span())
        || program.libraries().outdatedConstantIn(old).isPresent()) {
      throw new Unsupported(
          call, "equations from a function that it has refused", "Mend that function first.");
    }
    return old;
  }

  private static Unsupported neverHandsOver(
      ExecutableElement method, MethodTree tree, ExecutableElement parent) {
    String call =
        method.getParameters().stream()
            .map(parameter -> parameter.getSimpleName().toString())
            .collect(
                Collectors.joining(
                    ", ",
                    Hierarchy.owner(parent).getSimpleName() + "." + parent.getSimpleName() + "(",
                    ")"));
    return new Unsupported(
        Code.COVERAGE,
        tree,
        "%s never comes to the equations that it inherits\nFor the old cases, return %s as it is, outside any try, and assign to no parameter."
            .formatted(method.getSimpleName(), call));
  }

  private String way(MethodInvocationTree call) {
    return "inherit at " + body.span(call).start();
  }
}
