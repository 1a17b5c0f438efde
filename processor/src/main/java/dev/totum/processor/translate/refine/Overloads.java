package dev.totum.processor.translate.refine;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.core.Span;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.Signatures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** Collects the signatures of a member: the written one, its overloads and those it inherits. */
record Overloads(Catalog catalog, RefinementTable table) {
  /**
   * One signature.
   *
   * @param values for the parameters that are not types, a receiver first
   * @param text empty for the one that is written on the member's types
   */
  record Overload(List<Sort> values, Sort result, String text) {
    boolean saysNothing() {
      return Sorts.areAny(values) && result.equals(Sort.ANY);
    }
  }

  /** Empty if there is no source. */
  List<Overload> of(Element member) {
    if (!(member instanceof ExecutableElement method)) {
      return catalog.program().declaration(member, VariableTree.class).stream()
          .filter(field -> Hierarchy.isStatic(member))
          .map(field -> new Overload(List.of(), table.reader(field.unit()).of(field.tree()), ""))
          .toList();
    }
    List<Overload> all = own(method);
    if (all.isEmpty() || method.getKind() != ElementKind.METHOD) {
      return all;
    }
    // Calls of the one end up in the other, so it must keep the same promises.
    List<ExecutableElement> above =
        Hierarchy.isStatic(method)
            ? table.extensions().ancestors(method)
            : catalog.overrides().overriddenBy(method).stream().filter(Mark::isFun).toList();
    for (ExecutableElement inherited : above) {
      String name = Hierarchy.owner(inherited).getSimpleName() + "." + inherited.getSimpleName();
      for (Overload each : own(inherited)) {
        String text = each.text().isEmpty() ? "of " + name : each.text();
        if (!each.saysNothing()) {
          all.add(new Overload(each.values(), each.result(), text));
        }
      }
    }
    return all;
  }

  private List<Overload> own(ExecutableElement method) {
    List<Overload> all = new ArrayList<>();
    Optional<Written<MethodTree>> written = catalog.program().method(method);
    if (written.isPresent()) {
      Overload first = written(method, written.get());
      all.add(first);
      for (String text :
          Mark.OVERLOAD.find(method).map(mark -> Mark.strings(mark, "value")).orElse(List.of())) {
        try {
          all.add(parse(text, method, first));
        } catch (Mistake mistake) {
          Span span = catalog.program().span(method, Mark.OVERLOAD);
          table.refusals().add(mistake.in("the signature", text, span));
          Sort refused = new Sort.Refused();
          all.add(new Overload(Collections.nCopies(first.values().size(), refused), refused, text));
        }
      }
    }
    return all;
  }

  private Overload written(ExecutableElement method, Written<MethodTree> written) {
    if (catalog.program().elements().isCompactConstructor(method)) {
      return new Overload(table.components(Hierarchy.owner(method)), Sort.ANY, "");
    }
    WrittenSorts reader = table.reader(written.unit());
    MethodTree tree = written.tree();
    List<Sort> values = new ArrayList<>();
    if (hasReceiver(method)) {
      VariableTree receiver = tree.getReceiverParameter();
      values.add(receiver == null ? Sort.ANY : reader.of(receiver));
    }
    tree.getParameters().forEach(parameter -> values.add(reader.of(parameter)));
    return new Overload(values, reader.of(tree.getModifiers(), tree.getReturnType()), "");
  }

  /** A receiver that is left out is as the written signature has it. */
  private Overload parse(String text, ExecutableElement method, Overload first) {
    PatternText.Arrow arrow = PatternText.signature(text);
    List<TypeMirror> places = new ArrayList<>();
    method.getParameters().forEach(parameter -> places.add(parameter.asType()));
    List<Sort> values = new ArrayList<>();
    if (hasReceiver(method) && arrow.parameters().size() > places.size()) {
      places.addFirst(Hierarchy.owner(method).asType());
    } else if (hasReceiver(method)) {
      values.add(first.values().getFirst());
    }
    if (arrow.parameters().size() != places.size()) {
      throw new Mistake(
          "the number of parameters is not that of " + Signatures.display(method),
          "Give a pattern for each. The pattern _ allows anything.");
    }
    PatternSorts patterns = table.declared().patternsIn(Hierarchy.owner(method));
    for (int i = 0; i < places.size(); i++) {
      values.add(patterns.of(arrow.parameters().get(i), places.get(i)));
    }
    return new Overload(
        values,
        patterns.of(arrow.result(), method.getReturnType()),
        text.strip().replaceAll("\\s+", " "));
  }

  private static boolean hasReceiver(ExecutableElement method) {
    return method.getKind() == ElementKind.METHOD && !Hierarchy.isStatic(method);
  }
}
