package dev.totum.processor.translate.contract;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.Syntax;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.TypeScope;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Refuses the annotations that stand where nothing checks them, since readers would trust them. */
public final class Placement {
  private final Catalog catalog;
  private final Written<ClassTree> root;
  private final Set<Span> placed = new HashSet<>();
  private final List<Refusal> refusals = new ArrayList<>();

  private Placement(Catalog catalog, Written<ClassTree> root) {
    this.catalog = catalog;
    this.root = root;
  }

  public static List<Refusal> check(Catalog catalog, Written<ClassTree> root) {
    Placement placement = new Placement(catalog, root);
    Syntax.forEach(root.tree(), placement::visit);
    return placement.refusals;
  }

  private void visit(Tree tree) {
    switch (tree) {
      case ClassTree type when root.unit().element(type) instanceof TypeElement element ->
          visit(type, element);
      case MethodTree method
          when root.unit().element(method) instanceof ExecutableElement element
              && (Mark.TRUSTED.isOn(element) || Contracts.isChecked(element, catalog)) ->
          visit(method, element);
      case AnnotationTree annotation ->
          Note.of(root.unit(), annotation)
              .filter(note -> root.unit().isWritten(annotation) && placed.add(note.span()))
              .ifPresent(
                  note ->
                      refusals.add(
                          new Refusal(
                              Code.UNSUPPORTED,
                              note.span(),
                              note.quoted()
                                  + " is not checked here\n"
                                  + "Put it on a parameter, a local variable or the result of a"
                                  + " checked method, or on a component of a record. Inside a type"
                                  + " argument, wrap the value in a record.")));
      default -> {}
    }
  }

  private void visit(MethodTree method, ExecutableElement element) {
    place(Note.on(root.unit(), method.getModifiers(), method.getReturnType()));
    method.getParameters().forEach(parameter -> place(Contracts.notes(root, parameter)));
    if (method.getReceiverParameter() != null) {
      place(Contracts.notes(root, method.getReceiverParameter()));
    }
    if (!Mark.TRUSTED.isOn(element)) {
      Syntax.forEach(
          method,
          tree -> {
            if (tree instanceof VariableTree local
                && Assertions.isLocal(root.unit().element(local))) {
              place(Contracts.notes(root, local));
            }
          });
    }
  }

  private void visit(ClassTree tree, TypeElement type) {
    if (Mark.INDEXED.isOn(type)) {
      checkFamily(type);
    }
    if (type.getKind() == ElementKind.INTERFACE || !catalog.rules().isData(type)) {
      return;
    }
    int known = placed.size();
    for (Tree above : tree.getImplementsClause()) {
      place(Note.on(root.unit(), null, above).stream().filter(n -> n.mark() == Mark.AT).toList());
    }
    for (Tree member : tree.getMembers()) {
      if (member instanceof VariableTree component
          && type.getKind() == ElementKind.RECORD
          && root.unit().element(component) instanceof VariableElement field
          && !Hierarchy.isStatic(field)) {
        place(Contracts.notes(root, component));
      }
    }
    if (placed.size() > known) {
      // Its strings are read even if no function uses it.
      catalog.types().name(type);
    }
  }

  private void checkFamily(TypeElement type) {
    Span span = catalog.program().span(type, Mark.INDEXED);
    if (!Hierarchy.isSealedInterface(type) || !catalog.rules().isData(type)) {
      refusals.add(
          new Refusal(
              Code.DATA,
              span,
              "only a sealed interface with @Data can be @Indexed\n"
                  + "Add @Data, or remove the indices."));
      return;
    }
    try {
      Term self = catalog.types().translate(type.asType(), new TypeScope(type.getTypeParameters()));
      new Family(type).indexTypes(catalog, self);
    } catch (Invalid invalid) {
      refusals.add(
          new Refusal(
              Code.TYPE, span, invalid.getMessage() + "\nName a data type or a primitive type."));
    }
  }

  private void place(List<Note> notes) {
    notes.forEach(note -> placed.add(note.span()));
  }
}
