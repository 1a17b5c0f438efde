package dev.totum.processor.translate.contract;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.limit.Limit;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.flow.Atom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What the strings of one contract can name. */
final class Scope {
  static final String RESULT = "result";

  private static final long MOST_STEPS = Limit.CONTRACT_STEPS.standard();

  private record Use(Tree tree, @Nullable Term hint, Map<Tree, Boolean> decisions) {}

  final Catalog catalog;
  final Lookup lookup;
  final Bounds bounds;
  final Variance variance;
  final Map<String, Binder> implicits = new LinkedHashMap<>();

  /** Which way each conditional inside a value goes, in the case that is being translated. */
  final Map<Tree, Boolean> decisions = new HashMap<>();

  /** Whether a name that means nothing else is a new implicit variable. */
  boolean introduces;

  private final Element declaration;
  private Function<String, Optional<Atom>> variables;
  private final Map<Use, Atom> translated = new HashMap<>();
  private int steps;

  /** For the strings of a method or a record, whose type parameters are the first binders. */
  Scope(
      Catalog catalog,
      Element declaration,
      List<Binder> binders,
      Function<String, Optional<Atom>> variables) {
    this.catalog = catalog;
    this.declaration = declaration;
    this.lookup =
        Contracts.lookup(
            declaration instanceof TypeElement type ? type : Hierarchy.owner(declaration), catalog);
    this.bounds = Bounds.of(declaration, binders, catalog.types());
    this.variance = new Variance(catalog);
    this.variables = variables;
  }

  /** Inferring a type looks at an expression more than once, at each level of nesting. */
  Atom once(Tree tree, @Nullable Term hint, Supplier<Atom> translation) {
    step();
    Use use = new Use(tree, hint, Map.copyOf(decisions));
    Atom value = translated.get(use);
    if (value == null) {
      value = translation.get();
      translated.put(use, value);
    }
    return value;
  }

  /** Conditionals are written out case by case, which can double a proposition many times. */
  void step() {
    if (steps++ > MOST_STEPS) {
      throw new Invalid(Code.LIMIT, "there are too many cases; move some into a @Fun method");
    }
  }

  /** Adds a name, unless a variable has it. */
  void offer(String name, Atom value) {
    Function<String, Optional<Atom>> earlier = variables;
    variables =
        asked -> earlier.apply(asked).or(() -> Optional.of(value).filter(v -> asked.equals(name)));
  }

  Optional<Atom> variable(String name) {
    return variables.apply(name).or(() -> Optional.ofNullable(implicits.get(name)).map(Atom::of));
  }

  /** The Java types of all the variables that have a name, anywhere in the declaration. */
  List<TypeMirror> writtenTypes(String name) {
    List<TypeMirror> types = new ArrayList<>();
    if (declaration instanceof TypeElement record) {
      record.getRecordComponents().stream()
          .filter(component -> component.getSimpleName().contentEquals(name))
          .forEach(component -> types.add(component.asType()));
    } else if (declaration instanceof ExecutableElement method) {
      if (name.equals(RESULT)) {
        types.add(method.getReturnType());
      }
      Written<MethodTree> written = catalog.program().method(method).orElseThrow();
      Syntax.forEach(
          written.tree(),
          tree -> {
            if (tree instanceof VariableTree variable
                && variable.getName().contentEquals(name)
                && written.unit().element(tree) instanceof VariableElement element) {
              types.add(element.asType());
            }
          });
    }
    return types;
  }

  /** Whether it mentions an implicit variable that is not a number. */
  boolean hasImplicitValue(Term term) {
    return implicits.values().stream()
        .anyMatch(each -> !each.type().equals(Numbers.EXACT) && Terms.mentions(term, each.use()));
  }

  Atom introduce(String name, Term type) {
    implicits.put(name, Binder.of(name, type));
    return variable(name).orElseThrow();
  }
}
