package dev.totum.processor.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Refining.Refinement;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.refinement.Automaton;
import dev.totum.processor.generate.flow.Access;
import dev.totum.processor.generate.write.EntryWriter;
import dev.totum.processor.origin.Origins;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Writes {@code isEven} for the refinement {@code Even}: an automaton with a stack on the heap. */
record MembershipTests(Program program, Origins origins, Facade facade, Access access) {
  private static final ClassName MEMBERSHIP = ClassName.get("dev.totum.runtime", "Membership");

  /** Adds the tests for the refinements in a holder, and gives those that are left out. */
  List<Omission> addAll(TypeElement holder) {
    List<Omission> omitted = new ArrayList<>();
    for (Refinement refinement : program.refinements().declared()) {
      TypeElement annotation = origins.type(refinement.name());
      if (Hierarchy.topLevel(annotation).equals(holder) && access.obstacle(annotation).isEmpty()) {
        add(refinement, annotation)
            .ifPresent(why -> omitted.add(new Omission(refinement.name(), why)));
      }
    }
    return omitted;
  }

  private Optional<String> add(Refinement refinement, TypeElement annotation) {
    String name = "is" + annotation.getSimpleName();
    TypeElement base = base(refinement);
    Optional<Automaton> automaton = Automaton.of(program, refinement.name());
    Stream<Element> tested =
        automaton.stream()
            .flatMap(found -> found.states().stream().flatMap(List::stream))
            .map(rule -> origins.constructor(rule.constructor()));
    Optional<Element> obstacle =
        Stream.concat(Stream.of(base), tested)
            .flatMap(element -> access.obstacle(element).stream())
            .findFirst();
    if (obstacle.isPresent()) {
      return Optional.of("it needs " + Access.describe(obstacle.get()));
    }
    MethodSpec.Builder test =
        MethodSpec.methodBuilder(name)
            .addJavadoc("Whether a value is {@code @$L}.", annotation.getSimpleName().toString())
            .addModifiers(EntryWriter.visibility(annotation))
            .addModifiers(Modifier.STATIC)
            .returns(boolean.class)
            .addParameter(DataMethods.withWildcards(base), "value");
    List<List<Automaton.Rule>> states = automaton.map(Automaton::states).orElse(List.of());
    test.addCode(
        states.isEmpty()
            ? CodeBlock.of("throw new $T($S);\n", IllegalStateException.class, "refused by Totum")
            : loop(name, states.size()));
    Facade mirror =
        facade.of(annotation.getEnclosingElement() instanceof TypeElement in ? in : annotation);
    if (!mirror.add(test.build())) {
      return Optional.of("a function has its name");
    }
    for (int i = 0; i < states.size(); i++) {
      mirror.add(state(name + "$" + i, states.get(i)));
    }
    return Optional.empty();
  }

  private static CodeBlock loop(String name, int states) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .addStatement("$1T walk = new $1T(value)", MEMBERSHIP)
            .beginControlFlow("do")
            .add("boolean fits = switch (walk.state()) {\n$>");
    for (int i = 0; i < states; i++) {
      String label = i == states - 1 ? "default" : "case " + i;
      code.addStatement("$L -> $L(walk, walk.part())", label, name + "$" + i);
    }
    return code.add("$<};\n")
        .beginControlFlow("if (!fits)")
        .addStatement("return false")
        .endControlFlow()
        .endControlFlow("while (walk.advance())")
        .addStatement("return true")
        .build();
  }

  private MethodSpec state(String name, List<Automaton.Rule> rules) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(boolean.class)
            .addParameter(MEMBERSHIP, "walk")
            .addParameter(Object.class, "part");
    for (Automaton.Rule rule : rules) {
      Element constructor = origins.constructor(rule.constructor());
      if (constructor instanceof TypeElement record) {
        method.beginControlFlow("if (part instanceof $T found)", ClassName.get(record));
        method.addCode(fields(record, rule.fields()));
      } else {
        ClassName type = ClassName.get(Hierarchy.owner(constructor));
        method.beginControlFlow("if (part == $T.$L)", type, constructor.getSimpleName().toString());
      }
      method.addStatement("return true").endControlFlow();
    }
    return method.addStatement("return false").build();
  }

  private static CodeBlock fields(TypeElement record, List<Integer> states) {
    List<CodeBlock> visits = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      if (states.get(i) != Automaton.UNCHECKED) {
        String component = record.getRecordComponents().get(i).getSimpleName().toString();
        visits.add(CodeBlock.of("walk.require(found.$L(), $L);\n", component, states.get(i)));
      }
    }
    CodeBlock all = CodeBlock.join(visits, "");
    return visits.size() < 2
        ? all
        : CodeBlock.builder()
            .beginControlFlow("if (walk.isNew())")
            .add(all)
            .endControlFlow()
            .build();
  }

  /** Object, if the refinement was refused for not having one. */
  private TypeElement base(Refinement refinement) {
    return switch (refinement.of()) {
      case Sort.Data data -> origins.type(data.type());
      case Sort.Named(Name above) ->
          base(program.refinements().find(above, Refinement.class).orElseThrow());
      default -> origins.elements().getTypeElement("java.lang.Object");
    };
  }
}
