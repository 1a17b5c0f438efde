package dev.totum.processor.translate.declare;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Declaration;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.read.Written;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Decides which Java types are data types. Matching on a value must give back exactly what it was
 * built from, or a part could be as large as the whole.
 */
public final class DataRules {
  private final TypedProgram program;
  private final Map<TypeElement, List<Refusal>> verdicts = new HashMap<>();

  public DataRules(TypedProgram program) {
    this.program = program;
  }

  public boolean isData(TypeElement type) {
    return objections(type).isEmpty();
  }

  /** Why a type is not a data type; empty if it is one. */
  public List<Refusal> objections(TypeElement type) {
    List<Refusal> found = verdicts.get(type);
    if (found == null) {
      found = examine(type);
      verdicts.put(type, found);
    }
    return found;
  }

  /** A constructor means the same in every type that has it, so a mark reaches all of those. */
  public Declaration.Recursion recursion(TypeElement type) {
    if (anyConstructorIsUnder(Mark.PARTIAL, type)) {
      return Declaration.Recursion.UNRESTRICTED;
    }
    return anyConstructorIsUnder(Mark.CODATA, type)
        ? Declaration.Recursion.COINDUCTIVE
        : Declaration.Recursion.INDUCTIVE;
  }

  private boolean anyConstructorIsUnder(Mark mark, TypeElement type) {
    return Hierarchy.leaves(type).stream()
        .filter(leaf -> leaf.getKind() == ElementKind.RECORD)
        .flatMap(
            leaf ->
                Stream.concat(
                    Stream.of(leaf),
                    Hierarchy.supertypes(leaf.asType(), program.types()).stream()
                        .map(Hierarchy::element)))
        .anyMatch(mark::isOn);
  }

  private List<Refusal> examine(TypeElement type) {
    if (type.getKind() == ElementKind.ENUM) {
      return List.of();
    }
    if (type.getKind() != ElementKind.RECORD && !Hierarchy.isSealedInterface(type)) {
      return List.of(
          objection(
              type,
              "%s is not a data type: anyone can add cases to it, or change its values\n"
                  + "Make it a record, an enum, or a sealed interface that permits only those."));
    }
    if (program.type(type).isEmpty()) {
      return List.of(
          objection(type, "%s is not a data type: " + program.libraries().whyUnread(type) + "."));
    }
    if (Mark.DATA.isOn(type) && anyConstructorIsUnder(Mark.CODATA, type)) {
      return List.of(
          objection(
              type,
              "%s cannot be both data and codata, nor share a record with codata\n"
                  + "Keep one of the two marks."));
    }
    return type.getKind() == ElementKind.RECORD
        ? examineRecord(type)
        : Hierarchy.leaves(type).stream().flatMap(leaf -> objections(leaf).stream()).toList();
  }

  private List<Refusal> examineRecord(TypeElement record) {
    List<Refusal> objections = new ArrayList<>();
    for (RecordComponentElement component : record.getRecordComponents()) {
      ExecutableElement accessor = component.getAccessor();
      if (program
          .method(accessor)
          .filter(written -> !returnsField(written, accessor))
          .isPresent()) {
        objections.add(
            objection(
                accessor,
                "the accessor %s() is overridden, so a pattern may not get the component back\n"
                    + "Remove it, or give the method another name."));
      }
    }
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(record.getEnclosedElements())) {
      if (program.elements().isCanonicalConstructor(constructor)) {
        program
            .method(constructor)
            .ifPresent(
                written ->
                    objections.addAll(new ComponentChanges(written, constructor).objections()));
      }
    }
    return objections;
  }

  private static boolean returnsField(Written<MethodTree> written, ExecutableElement accessor) {
    if (written.tree().getBody() == null) {
      return false;
    }
    List<? extends StatementTree> statements = written.tree().getBody().getStatements();
    if (statements.size() != 1 || !(statements.getFirst() instanceof ReturnTree returned)) {
      return false;
    }
    Tree value = returned.getExpression();
    Element field = value == null ? null : written.unit().element(value);
    return field != null
        && Hierarchy.owner(accessor).equals(field.getEnclosingElement())
        && field.getSimpleName().equals(accessor.getSimpleName())
        && (value instanceof IdentifierTree
            || (value instanceof MemberSelectTree select
                && select.getExpression().toString().equals("this")));
  }

  private Refusal objection(Element element, String message) {
    return new Refusal(
        Code.DATA, program.span(element), message.replace("%s", element.getSimpleName()));
  }
}
