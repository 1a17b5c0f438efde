package dev.totum.processor.translate.body;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Term;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.ComponentChanges;
import dev.totum.processor.translate.declare.Signature;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Calls constructors. The code in those of records, enums and exceptions is checked too, and may
 * not use the unfinished value.
 */
record Constructors(Body body) {
  /** Empty if the class is neither a record nor an exception of the user's. */
  Optional<Atom> invoke(
      ExecutableElement constructor, List<Atom> arguments, @Nullable Term expected, Tree tree) {
    Catalog catalog = body.catalog();
    TypeElement type = Hierarchy.owner(constructor);
    if (Hierarchy.isPlatform(type, catalog.program().elements())) {
      return Optional.empty();
    }
    if (type.getKind() == ElementKind.RECORD) {
      body.requireData(type, tree);
      return Optional.of(
          catalog.program().elements().isCanonicalConstructor(constructor)
              ? construct(constructor, arguments, expected, tree)
              : body.calls()
                  .call(catalog.checked(constructor, reason(type)), arguments, expected, tree));
    }
    if (!body.types().isSubclass(type, "java.lang.Throwable")) {
      return Optional.empty();
    }
    initialise(constructor, arguments, tree);
    Signature external = catalog.assumed(constructor, type, made -> Model.unknown());
    return Optional.of(body.calls().call(external, arguments, expected, tree));
  }

  /** Translates {@code this(...)} or {@code super(...)}. */
  Atom delegate(MethodInvocationTree call, ExecutableElement constructor) {
    TypeElement type = Hierarchy.owner(constructor);
    if (List.of("java.lang.Object", "java.lang.Record", "java.lang.Enum")
        .contains(type.getQualifiedName().toString())) {
      return Atom.VOID;
    }
    List<Atom> arguments = new Arguments(body, constructor, call).of(call.getArguments(), null);
    if (type.getKind() == ElementKind.RECORD) {
      body.flow()
          .set(
              Variables.THIS,
              body.calls().invoke(constructor, arguments, body.translate(type.asType()), call));
    } else {
      initialise(constructor, arguments, call);
    }
    return Atom.VOID;
  }

  /** Accounts for what a constructor of an enum or an exception runs. */
  void initialise(ExecutableElement constructor, List<Atom> arguments, Tree tree) {
    Catalog catalog = body.catalog();
    TypeElement type = Hierarchy.owner(constructor);
    if (Hierarchy.isPlatform(type, catalog.program().elements())) {
      body.calls().invoke(constructor, arguments, null, tree);
      return;
    }
    if (type.getKind() == ElementKind.CLASS) {
      requirePlainException(type, tree);
    }
    body.use(type);
    body.calls().imply(catalog.initialiser(constructor, reason(type)), arguments, tree);
  }

  private Atom construct(
      ExecutableElement constructor, List<Atom> arguments, @Nullable Term expected, Tree tree) {
    TypeElement record = Hierarchy.owner(constructor);
    List<Atom> components = new ArrayList<>(arguments);
    Optional<Written<MethodTree>> written = body.catalog().program().method(constructor);
    if (written.isPresent()) {
      body.calls().imply(body.catalog().initialiser(constructor, reason(record)), arguments, tree);
      ComponentChanges changes = new ComponentChanges(written.get(), constructor);
      for (int i = 0; i < components.size(); i++) {
        Atom given = components.get(i);
        if (changes.copies(i) && given.scalar().isEmpty()) {
          components.set(
              i, new Operators(body).operate(Operator.WITHIN, given.type(), given, given));
        }
      }
    }
    return new DataValues(body).construct(record, components, expected, tree);
  }

  /** The JDK calls an exception's methods, such as getMessage, where the kernel cannot see it. */
  private void requirePlainException(TypeElement type, Tree tree) {
    Catalog catalog = body.catalog();
    String name = type.getSimpleName().toString();
    if (catalog.program().type(type).isEmpty()) {
      throw new Unsupported(
          Code.EFFECT,
          tree,
          "the constructor of "
              + name
              + " is not checked: "
              + catalog.program().libraries().whyUnread(type)
              + ", or make the exception in a @Trusted method.");
    }
    if (type.getNestingKind() != NestingKind.TOP_LEVEL && !Hierarchy.isStatic(type)) {
      throw new Unsupported(tree, "the inner class " + name, "Make it a static member class.");
    }
    for (ExecutableElement method :
        ElementFilter.methodsIn(catalog.program().elements().getAllMembers(type))) {
      if (!Hierarchy.isPlatform(method, catalog.program().elements())
          && !catalog.overrides().overriddenIn(method, type).isEmpty()) {
        throw new Unsupported(
            Code.EFFECT,
            tree,
            name
                + " overrides "
                + method.getSimpleName()
                + ", which is not checked\n"
                + "Pass the message to the superclass's constructor instead.");
      }
    }
  }

  private static String reason(TypeElement type) {
    return "Java runs this when checked code makes a " + type.getSimpleName() + ".";
  }
}
