package dev.totum.processor.translate.body;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.totum.kernel.core.Term;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.Definition;
import dev.totum.processor.translate.declare.Signature;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The way in: translates the body of one definition. */
public final class Functions {
  private final Body body;
  private final Signature signature;

  private Functions(Body body, Signature signature) {
    this.body = body;
    this.signature = signature;
  }

  /** Empty if something was refused, and then {@code refusals} says what. */
  public static Optional<Term> translate(
      Catalog catalog,
      Definition definition,
      Written<Tree> written,
      boolean internal,
      List<Refusal> refusals) {
    Signature signature = definition.signature();
    Flow flow = new Flow();
    Body body =
        new Body(
                catalog,
                definition.element(),
                written.unit(),
                signature.scope(),
                flow,
                Exits.NONE,
                refusals)
            .returning(signature.result(), flow);
    catalog.refinements().readLocals(written);
    Functions functions = new Functions(body, signature);
    try {
      switch (definition.element()) {
        case ExecutableElement method when method.getKind() == ElementKind.METHOD ->
            functions.method(method, (MethodTree) written.tree(), internal);
        case ExecutableElement constructor -> functions.constructor(constructor, written.tree());
        default -> functions.initialiser((VariableTree) written.tree());
      }
    } catch (Unsupported unsupported) {
      body.refuse(unsupported);
    }
    return refusals.isEmpty() ? Optional.of(flow.build()) : Optional.empty();
  }

  private void method(ExecutableElement method, MethodTree tree, boolean internal) {
    List<Atom> values = bindParameters(method);
    if (!internal) {
      for (int i = 0; i < values.size(); i++) {
        int written = i - (values.size() - tree.getParameters().size());
        Tree place = written < 0 ? tree : tree.getParameters().get(written);
        body.requireNoEndlessIn(
            values.get(i).type(), signature.scope(), "from unchecked code", place);
      }
    }
    if (!tree.getThrows().isEmpty() && new InstanceMethods(body).inherited(method).isPresent()) {
      throw new Unsupported(
          tree.getThrows().getFirst(),
          "a throws clause on "
              + method.getSimpleName()
              + ", whose callers in the JDK do not declare it",
          "Remove it, and throw from a method of another name.");
    }
    if (!Hierarchy.isStatic(method)) {
      TypeElement owner = Hierarchy.owner(method);
      if (owner.getNestingKind() != NestingKind.ANONYMOUS) {
        if (owner.getKind() == ElementKind.CLASS && !Mark.isDataOrCodata(owner)) {
          throw new Unsupported(
              Code.DATA,
              tree,
              "%s is an instance method of %s, which is not a data type\nMake it static, or make %2$s a record."
                  .formatted(method.getSimpleName(), owner.getSimpleName()));
        }
        body.requireData(owner, tree);
      }
      body.flow().set(Variables.THIS, values.getFirst());
      new InstanceMethods(body).dispatch(method, values, tree);
    }
    if (tree.getBody() != null && Mark.EXTENDS.isOn(method)) {
      new Inheritance(body).run(method, tree, values);
    } else if (tree.getBody() != null) {
      body.statements().runToEnd(tree.getBody());
    } else if (method.getModifiers().contains(Modifier.ABSTRACT)) {
      body.flow().end(new Term.Unmatched(body.span(tree)));
    } else {
      throw new Unsupported(tree, "a native method", "Mark it @Trusted instead.");
    }
  }

  /** The tree is the class's if the constructor is the default one, which only calls super(). */
  private void constructor(ExecutableElement constructor, Tree tree) {
    bindParameters(constructor);
    TypeElement type = Hierarchy.owner(constructor);
    instanceInitialisers(body.catalog().program().type(type).orElseThrow().tree());
    if (tree instanceof MethodTree method) {
      body.statements().run(method.getBody());
    } else if (type.getKind() == ElementKind.CLASS) {
      ExecutableElement inherited =
          ElementFilter.constructorsIn(
                  Hierarchy.element(type.getSuperclass()).getEnclosedElements())
              .stream()
              .filter(candidate -> candidate.getParameters().isEmpty())
              .findFirst()
              .orElseThrow(
                  () -> new Unsupported(tree, "this default constructor", "Write it out."));
      new Constructors(body).initialise(inherited, List.of(), tree);
    }
    finish(body.flow().get(Variables.THIS).orElse(Atom.VOID));
  }

  private void initialiser(VariableTree field) {
    if (body.member().getKind() == ElementKind.ENUM_CONSTANT
        && field.getInitializer() instanceof NewClassTree creation) {
      enumConstant(creation);
      finish(Atom.VOID);
    } else {
      body.expressions().into(field.getInitializer(), body.exits().get(Exits.RETURN));
    }
  }

  private void enumConstant(NewClassTree creation) {
    ExecutableElement constructor = (ExecutableElement) body.element(creation);
    if (creation.getClassBody() != null) {
      // javac gives the constant's class a constructor that hands its arguments on to the enum's.
      for (Tree member : creation.getClassBody().getMembers()) {
        if (member instanceof MethodTree method
            && constructor.equals(body.unit().element(method))
            && method.getBody().getStatements().getFirst()
                instanceof ExpressionStatementTree first) {
          constructor = (ExecutableElement) body.element(first.getExpression());
        } else if (!(member instanceof MethodTree)) {
          throw new Unsupported(member, "this member of an enum constant", "Move it to the enum.");
        }
      }
    }
    List<Atom> arguments =
        new Arguments(body, constructor, creation).of(creation.getArguments(), null);
    new Constructors(body).initialise(constructor, arguments, creation);
  }

  /** They really run after super(...), but this code is only checked, so the order is free. */
  private void instanceInitialisers(ClassTree type) {
    for (Tree member : type.getMembers()) {
      if (member instanceof BlockTree block && !block.isStatic()) {
        throw new Unsupported(block, "an initialiser block", "Move it into the constructor.");
      }
      if (member instanceof VariableTree field
          && field.getInitializer() != null
          && !Hierarchy.isStatic(body.element(field))) {
        body.expressions().value(field.getInitializer());
      }
    }
  }

  private List<Atom> bindParameters(ExecutableElement method) {
    List<Atom> values = signature.values().stream().map(Atom::of).toList();
    int first = values.size() - method.getParameters().size();
    for (int i = first; i < values.size(); i++) {
      body.flow().set(method.getParameters().get(i - first), values.get(i));
    }
    return values;
  }

  private void finish(Atom result) {
    if (body.flow().isReachable()) {
      body.exits().get(Exits.RETURN).accept(result);
    }
  }
}
