package dev.totum.processor.translate.body;

import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.Terms;
import dev.totum.processor.jdk.JdkMember;
import dev.totum.processor.jdk.Observed;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.translate.declare.Observers;
import dev.totum.processor.translate.declare.Signature;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Calls the members of the JDK that its table describes. */
record Library(Body body) {
  private static final Pattern FINDS_CONSTANTS =
      Pattern.compile(
          "java\\.util\\.EnumSet\\.(allOf|complementOf|range)|java\\.lang\\.Enum\\.valueOf");

  /** Empty if the table does not have it. The receiver, if there is one, narrows the search. */
  Optional<JdkMember> find(Element member, @Nullable Atom receiver) {
    return body.catalog().jdk().findWithProvisos(member, through(member, receiver));
  }

  /**
   * Calls a member that the translator itself needs.
   *
   * @param member a name with its parameters' simple names, as in {@code get(int)} or {@code new()}
   */
  Atom call(String type, String member, Tree tree, Atom... arguments) {
    return call(type, member, null, tree, List.of(arguments));
  }

  Atom call(String type, String member, @Nullable Term expected, Tree tree, List<Atom> arguments) {
    TypeElement owner = body.types().element(type);
    ExecutableElement method =
        Stream.concat(
                owner.getEnclosedElements().stream(),
                Stream.of(owner)
                    .flatMap(o -> body.catalog().program().elements().getAllMembers(o).stream()))
            .filter(
                found -> found instanceof ExecutableElement candidate && isNamed(candidate, member))
            .map(ExecutableElement.class::cast)
            .findFirst()
            .orElseThrow(() -> new IllegalStateException(type + " has no " + member));
    return invoke(method, arguments, expected, tree)
        .orElseThrow(() -> new IllegalStateException("the table lacks " + type + "." + member));
  }

  /** Gives a view of the value: equal to it, until either is written to. */
  Atom requireNonNull(Atom value, Tree tree) {
    return call("java.util.Objects", "requireNonNull(Object)", tree, value);
  }

  Optional<Atom> invoke(Element member, List<Atom> arguments, @Nullable Term expected, Tree tree) {
    boolean hasReceiver =
        !Hierarchy.isStatic(member) && member.getKind() != ElementKind.CONSTRUCTOR;
    Atom receiver = hasReceiver ? arguments.getFirst() : null;
    Optional<JdkMember> found = find(member, receiver);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    JdkMember described = found.get();
    boolean pair =
        arguments.size() == 2
            && member.getSimpleName().toString().matches("equals|compareTo|compare");
    Function<Signature, Model> model = made -> described.model(made.values(), made.result());
    Signature signature =
        comparesValues(member, arguments)
            ? body.catalog().assumedOnTwoOf(member, arguments.getFirst().type(), model)
            : body.catalog().assumed(member, through(member, receiver), model);
    List<Term> compared = compared(described, signature, arguments);
    for (int i = 0; i < arguments.size(); i++) {
      Atom argument = body.atBound(arguments.get(i));
      if (!body.types().isSubclass(argument.type(), "java.util.Collection")) {
        body.requireFinite(signature.values().get(i).type(), tree);
      }
      List<Atom> wholes = pair ? List.of(argument, arguments.get(1 - i)) : List.of(argument);
      for (Observed observed : Observed.values()) {
        if (described.observes(i).contains(observed) && worksLater(signature.result())) {
          // Of a callback it sees only the results, as the keys of a comparator.
          Term seen =
              body.catalog().typeDeclarations().arrow(signature.values().get(i).type()).isEmpty()
                  ? argument.type()
                  : body.catalog()
                      .typeDeclarations()
                      .arrow(argument.type())
                      .map(Term.Pi::result)
                      .orElse(argument.type());
          observeLater(observed, seen, tree);
        } else if (described.observes(i).contains(observed)) {
          boolean binary = observed == Observed.EQUALS || observed == Observed.COMPARE_TO;
          observe(observed, argument.type(), wholes, binary ? compared : List.of(), tree);
        }
      }
    }
    if (expected != null
        && FINDS_CONSTANTS
            .matcher(Hierarchy.owner(member) + "." + member.getSimpleName())
            .matches()) {
      buildsConstantsIn(expected, tree);
    }
    if (receiver != null) {
      observeHiddenKeys(member, body.atBound(receiver).type(), tree);
    }
    Atom result = body.calls().call(signature, arguments, expected, tree);
    for (Observed observed : described.observesInResult()) {
      // The middle argument of a collector is its own container.
      List<Term> types = ((NamedType) result.type()).arguments();
      Stream.of(types.getFirst(), types.getLast())
          .distinct()
          .forEach(type -> observeLater(observed, type, tree));
    }
    return Optional.of(result);
  }

  /**
   * What the JDK may pass to equals or compareTo: an argument that it takes as any object, or a
   * part.
   */
  private List<Term> compared(JdkMember described, Signature signature, List<Atom> arguments) {
    List<Term> compared = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Term argument = arguments.get(i).term();
      Term declared = signature.values().get(i).type();
      if (!described.observes(i).isEmpty()
          && arguments.get(i).scalar().isEmpty()
          && Terms.unconverted(argument) instanceof Term.Local) {
        compared.add(
            declared instanceof Term.Local || declared.equals(body.types().object())
                ? argument
                : body.catalog().observers().partOf(argument));
      }
    }
    return compared;
  }

  /** Says that the JDK may call a method on a value of the type, or on what is inside one. */
  void observe(Observed observed, Term type, List<Atom> wholes, Tree tree) {
    observe(observed, type, wholes, List.of(), tree);
  }

  private void observe(
      Observed observed, Term type, List<Atom> wholes, List<Term> others, Tree tree) {
    Observers observers = body.catalog().observers();
    List<Term> terms =
        wholes.stream().map(Atom::term).filter(term -> !(term instanceof Term.Null)).toList();
    for (Signature override : observers.reachedFrom(type, observed)) {
      body.flow().let(Scalar.VOID.type(), observers.call(override, terms, others, body.span(tree)));
    }
  }

  /** These are constants that nobody has handed in, so they count as built by checked code. */
  private void buildsConstantsIn(Term result, Tree tree) {
    Terms.forEach(
        result,
        part ->
            body.types()
                .element(part)
                .filter(type -> type.getKind() == ElementKind.ENUM)
                .ifPresent(type -> new DataValues(body).buildsAll(type, tree)));
  }

  /** To remove one of a map's values is to look up its key, which the view's type does not show. */
  private void observeHiddenKeys(Element member, Term receiver, Tree tree) {
    Observers observers = body.catalog().observers();
    String name = member.getSimpleName().toString();
    if (name.equals("values") && receiver instanceof NamedType map) {
      body.types()
          .asSuper(map, body.types().name(body.types().element("java.util.Map")))
          .ifPresent(found -> observers.hides(found.arguments().getFirst()));
    } else if (name.matches("remove.*|retainAll")
        && Stream.of("List", "Set", "Queue", "Map")
            .noneMatch(other -> body.types().isSubclass(receiver, "java.util." + other))) {
      Term call = observers.call(observers.hiddenKeyObserver(), List.of(), body.span(tree));
      body.flow().let(Scalar.VOID.type(), call);
    }
  }

  private boolean worksLater(Term result) {
    return body.types().isSubclass(result, "java.util.stream.BaseStream")
        || body.catalog().typeDeclarations().arrow(result).isPresent();
  }

  /**
   * A stream, a comparator or a collector does its work whenever it is used, as a lambda does. By
   * then its source may have changed, so nothing is known of the values.
   */
  private void observeLater(Observed observed, Term type, Tree tree) {
    // This is the call that has to end. The lambdas, which nobody runs, only show what it writes.
    observe(observed, type, List.of(), tree);
    Observers observers = body.catalog().observers();
    Term nothing = Scalar.VOID.type();
    for (Signature override : observers.reachedFrom(type, observed)) {
      Term call = observers.call(override, List.of(), body.span(tree));
      Term run = new Term.Let(Binder.of("", nothing), call, Term.Literal.VOID);
      body.flow()
          .let(
              new Term.Pi(List.of(), nothing),
              new Term.Lambda(List.of(), nothing, List.of(), run, body.span(tree)));
    }
  }

  /** The table knows more of equals when the argument is of the receiver's type. */
  private boolean comparesValues(Element member, List<Atom> arguments) {
    return member.getSimpleName().contentEquals("equals")
        && !Hierarchy.isStatic(member)
        && arguments.getFirst().type() instanceof NamedType type
        && type.arguments().isEmpty()
        && type.equals(arguments.getLast().type())
        && body.types().element(type).equals(Optional.of(Hierarchy.owner(member)));
  }

  private TypeElement through(Element member, @Nullable Atom receiver) {
    TypeElement owner = Hierarchy.owner(member);
    return Optional.ofNullable(receiver)
        .flatMap(value -> body.types().element(body.atBound(value).type()))
        .filter(type -> Hierarchy.isPlatform(type, body.catalog().program().elements()))
        .filter(type -> body.types().isSubclass(type, owner.getQualifiedName().toString()))
        .orElse(owner);
  }

  private boolean isNamed(ExecutableElement method, String wanted) {
    String name =
        method.getKind() == ElementKind.CONSTRUCTOR ? "new" : method.getSimpleName().toString();
    return wanted.startsWith(name + "(")
        && method.getParameters().stream()
            .map(
                parameter ->
                    body.catalog().program().types().erasure(parameter.asType()).toString())
            .map(
                type ->
                    type.substring(type.replace("...", "[]").lastIndexOf('.') + 1)
                        .replace("...", "[]"))
            .collect(Collectors.joining(",", name + "(", ")"))
            .equals(wanted);
  }
}
