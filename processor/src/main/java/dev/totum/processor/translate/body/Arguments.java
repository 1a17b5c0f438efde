package dev.totum.processor.translate.body;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.processor.jdk.JdkMember;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.declare.Signatures;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Computes the arguments of a call, in order, and packs those of variable arity into an array. */
record Arguments(Body body, ExecutableElement method, Tree call) {
  /** The receiver is needed to say what a JDK method gives to its callbacks. */
  List<Atom> of(List<? extends ExpressionTree> written, @Nullable Atom receiver) {
    return after(0, written, receiver);
  }

  /** Leaves out the first few, which have been dealt with. */
  List<Atom> after(int skipped, List<? extends ExpressionTree> written, @Nullable Atom receiver) {
    List<TypeMirror> types = written.stream().map(body.unit()::type).toList();
    boolean packs = packs(types);
    requireClearArity(packs);
    List<Atom> values = new ArrayList<>();
    for (ExpressionTree argument : written.subList(skipped, written.size())) {
      int index = skipped + values.size();
      TypeMirror declared =
          packs && index >= method.getParameters().size() - 1
              ? ((ArrayType) method.getParameters().getLast().asType()).getComponentType()
              : method.getParameters().get(index).asType();

      Atom value =
          receiver != null && Lambdas.isFunction(argument)
              ? callback(argument, receiver, values)
              : body.expressions().value(argument);
      // Unboxing can throw, so it comes before the next argument.
      values.add(
          declared.getKind().isPrimitive()
              ? body.conversions().convert(value, body.translate(declared))
              : value);
    }
    return packs ? pack(values) : values;
  }

  /** For a method reference, whose arguments are values already. */
  List<Atom> of(List<Atom> values) {
    boolean packs =
        packs(
            values.stream().map(value -> body.catalog().origins().erasure(value.type())).toList());
    requireClearArity(packs);
    return packs ? pack(values) : values;
  }

  /**
   * javac tells how it has instantiated a method only where that is called. Left to itself, it
   * takes an array's own elements for a type variable that no other parameter has.
   */
  private void requireClearArity(boolean packs) {
    if (packs || !method.isVarArgs() || call instanceof MethodInvocationTree) {
      return;
    }
    TypeMirror element = lastParameter();
    while (element instanceof ArrayType array) {
      element = array.getComponentType();
    }
    boolean inferred =
        call instanceof MemberReferenceTree reference
            && reference.getTypeArguments() == null
            && Hierarchy.isStatic(method)
            && method.getParameters().size() == 1;
    if (element.getKind() == TypeKind.TYPEVAR && !inferred && mayBeOneElement()) {
      throw new Unsupported(
          call,
          "an array that may be one argument of " + Signatures.display(method) + ", or all of them",
          "Call it from a lambda, or through a static method.");
    }
  }

  /** For a constructor, the type of the new value shows whether its elements can be arrays. */
  private boolean mayBeOneElement() {
    return !(call instanceof NewClassTree)
        || !method.getTypeParameters().isEmpty()
        || Terms.any(body.typeOf(call), part -> CoreTypes.componentOf(part).isPresent());
  }

  /** Says of a function's parameters what the JDK's table says it is given. */
  private Atom callback(ExpressionTree function, Atom receiver, List<Atom> earlier) {
    Optional<JdkMember> member = body.library().find(method, receiver);
    int index = earlier.size() + 1;
    OptionalInt handed = member.map(found -> found.handedTo(index)).orElse(OptionalInt.empty());
    if (handed.isPresent() && cannotChange(earlier.get(handed.getAsInt()))) {
      return new Lambdas(body)
          .onValue(Syntax.unwrap(function), handed.getAsInt(), earlier.get(handed.getAsInt()));
    }
    return member.filter(found -> found.callsWithElements(index)).isPresent()
        ? new Lambdas(body).onElements(Syntax.unwrap(function), receiver)
        : body.expressions().value(function);
  }

  /** To capture a container that the JDK keeps would share all else that the lambda captures. */
  private boolean cannotChange(Atom value) {
    return value.scalar().isPresent()
        || body.catalog().typeDeclarations().data(value.type()).isPresent();
  }

  private boolean packs(List<TypeMirror> arguments) {
    if (!method.isVarArgs()) {
      return false;
    }
    Types types = body.catalog().program().types();
    return arguments.size() != method.getParameters().size()
        || !types.isAssignable(arguments.getLast(), types.erasure(lastParameter()));
  }

  /** At the call's type arguments, since an array may itself be one of the elements. */
  private TypeMirror lastParameter() {
    return call instanceof MethodInvocationTree invocation
            && body.unit().type(invocation.getMethodSelect()) instanceof ExecutableType instance
        ? instance.getParameterTypes().getLast()
        : method.getParameters().getLast().asType();
  }

  private List<Atom> pack(List<Atom> values) {
    int fixed = method.getParameters().size() - 1;
    Term component = CoreTypes.componentOf(body.translate(lastParameter())).orElseThrow();
    List<Atom> elements = values.subList(fixed, values.size());
    List<Atom> packed = new ArrayList<>(values.subList(0, fixed));
    Atom created = new ArrayValues(body).of(elements, component, call);
    packed.add(created);
    return packed;
  }
}
