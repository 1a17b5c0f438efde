package dev.totum.processor.translate.body;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.DeconstructionPatternTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration.Alternative;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import dev.totum.processor.translate.flow.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Translates patterns to one-level matches. Each goes on if it matches, and jumps if not. */
record Patterns(Body body) {
  void instanceOf(InstanceOfTree test, Target no) {
    Atom value = body.expressions().value(test.getExpression());
    TypeMirror type = body.unit().type(test.getExpression());
    PatternTree pattern = test.getPattern();
    try {
      if (!(pattern instanceof DeconstructionPatternTree)
          && value.scalar().isEmpty()
          && isUnconditional(type, body.unit().type(test.getType()))) {
        Target present = body.flow().target("then");
        body.flow().branch(new Operators(body).isNull(value), no, present);
        body.flow().enter(present);
      }
      if (pattern == null) {
        narrow(value, type, body.unit().type(test.getType()), test, no);
      } else {
        match(value, type, pattern, no);
      }
    } catch (Unsupported unsupported) {
      body.refuse(unsupported);
    }
  }

  /** A type pattern that every value of the type fits takes a null too, as it does in Java. */
  void match(Atom value, TypeMirror type, PatternTree pattern, Target no) {
    if (pattern instanceof BindingPatternTree binding) {
      Element variable = body.element(binding.getVariable());
      narrow(value, type, variable.asType(), pattern, no);
      body.assign(variable, value);
    } else if (pattern instanceof DeconstructionPatternTree record) {
      deconstruct(value, record, no);
    } else if (!pattern.getKind().name().equals("ANY_PATTERN")) {
      // The tree of the unnamed pattern is newer than the API that this is compiled against.
      throw Unsupported.kindOf(pattern);
    }
  }

  void constant(Atom value, Element constant, Tree tree, Target no) {
    Atom tested =
        isData(value, tree) ? value : test(value, Hierarchy.owner(constant).asType(), tree, no);
    constructors(tested, Set.of(constant), tree, no);
  }

  /** Tests for any of some records and enum constants. */
  void constructors(Atom value, Set<Element> wanted, Tree tree, Target no) {
    select(value, wanted::contains, List.of(), tree, no);
  }

  private boolean isData(Atom value, Tree tree) {
    Term type = body.atBound(value).type();
    body.types()
        .element(type)
        .filter(Mark::isDataOrCodata)
        .ifPresent(marked -> body.requireData(marked, tree));
    return body.catalog().typeDeclarations().data(type).isPresent();
  }

  /** Tests the class of a value that is not data, and gives it at that type. */
  private Atom test(Atom value, TypeMirror wanted, Tree tree, Target no) {
    Term type = body.translate(wanted);
    body.requireNoEndlessIn(type, body.scope(), "out of a wider type", tree);
    Term test = new Term.TypeTest(body.atBound(value).term(), type, body.span(tree));
    body.conditions().require(body.flow().let(Scalar.BOOLEAN.type(), test), no);
    return value.as(type);
  }

  private void narrow(Atom value, TypeMirror type, TypeMirror wanted, Tree tree, Target no) {
    if (isUnconditional(type, wanted)) {
      return;
    }
    if (type.getKind().isPrimitive() || wanted.getKind().isPrimitive()) {
      throw new Unsupported(tree, "a primitive pattern that converts", "Use a comparison.");
    }
    if (!isData(value, tree)) {
      test(value, wanted, tree, no);
      return;
    }
    Types types = body.catalog().program().types();
    select(
        value,
        constructor -> {
          Element owner =
              constructor instanceof TypeElement ? constructor : Hierarchy.owner(constructor);
          return types.isSubtype(types.erasure(owner.asType()), types.erasure(wanted));
        },
        List.of(),
        tree,
        no);
  }

  private void deconstruct(Atom value, DeconstructionPatternTree pattern, Target no) {
    Types types = body.catalog().program().types();
    DeclaredType type = (DeclaredType) types.capture(body.unit().type(pattern));
    TypeElement record = Hierarchy.element(type);
    body.requireData(record, pattern);
    List<? extends PatternTree> nested = pattern.getNestedPatterns();
    List<String> names =
        nested.stream()
            .map(p -> p instanceof BindingPatternTree b ? b.getVariable().getName().toString() : "")
            .toList();
    Atom tested = isData(value, pattern) ? value : test(value, type, pattern, no);
    List<Atom> fields = select(tested, record::equals, names, pattern, no);
    for (int i = 0; i < nested.size() && body.flow().isReachable(); i++) {
      Element accessor = record.getRecordComponents().get(i).getAccessor();
      TypeMirror component = ((ExecutableType) types.asMemberOf(type, accessor)).getReturnType();
      match(fields.get(i), component, nested.get(i), no);
    }
  }

  /** Tests for the wanted constructors, and gives as many of their fields as there are names. */
  private List<Atom> select(
      Atom value, Predicate<Element> wanted, List<String> names, Tree tree, Target no) {
    Atom scrutinee = body.atBound(value);
    DataType data = body.catalog().typeDeclarations().data(scrutinee.type()).orElseThrow();
    TypeSubstitution parameters =
        TypeSubstitution.of(data.parameters(), ((NamedType) scrutinee.type()).arguments());
    Flow flow = body.flow();
    Target yes = flow.target("then");
    List<Flow.Slot> keys = Stream.generate(Flow.Slot::new).limit(names.size()).toList();
    List<Flow.Arm> arms = new ArrayList<>();
    for (Alternative alternative : data.alternatives()) {
      Element element = body.catalog().origins().constructor(alternative.constructor());
      if (wanted.test(element)) {
        Constructor constructor = body.catalog().typeDeclarations().constructor(element);
        TypeSubstitution arguments =
            TypeSubstitution.of(
                constructor.parameters(), parameters.apply(alternative.arguments()));
        List<Binder> fields = new ArrayList<>();
        for (Binder field : constructor.fields()) {
          String name = names.isEmpty() ? "" : names.get(fields.size());
          fields.add(Binder.of(name, arguments.apply(field.type())));
        }
        arms.add(new Flow.Arm(constructor.name(), fields, keys, yes));
      }
    }
    flow.match(scrutinee, arms, no, body.span(tree));
    return flow.enter(yes)
        ? keys.stream().map(key -> flow.get(key).orElseThrow()).toList()
        : List.of();
  }

  private boolean isUnconditional(TypeMirror type, TypeMirror pattern) {
    Types types = body.catalog().program().types();
    return type.getKind().isPrimitive()
        ? type.getKind() == pattern.getKind()
        : types.isSubtype(types.erasure(type), types.erasure(pattern));
  }
}
