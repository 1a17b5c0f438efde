package dev.totum.processor.translate.body;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.flow.Atom;
import java.util.List;

/** Translates the syntax of arrays. */
record ArrayValues(Body body) {
  Atom create(NewArrayTree creation) {
    Term type = body.typeOf(creation);
    if (creation.getInitializers() == null) {
      List<Atom> lengths = creation.getDimensions().stream().map(this::index).toList();
      return body.calls().syntax(Origin.Syntax.ARRAY_OF_LENGTH, lengths, type, creation);
    }
    Term component = CoreTypes.componentOf(type).orElseThrow();
    return of(
        creation.getInitializers().stream()
            .map(each -> body.expressions().value(each, component))
            .toList(),
        component,
        creation);
  }

  Atom of(List<Atom> elements, Term component, Tree tree) {
    Term erasable = body.types().upperBound(component, body.scope());
    List<Atom> converted =
        elements.stream().map(each -> body.conversions().convert(each, erasable)).toList();
    return body.calls()
        .syntax(Origin.Syntax.ARRAY_OF_ELEMENTS, converted, CoreTypes.array(erasable), tree)
        .as(CoreTypes.array(component));
  }

  Atom index(ExpressionTree index) {
    return body.expressions().value(index, Scalar.INT.type());
  }

  Atom read(ArrayAccessTree access) {
    Atom array = body.expressions().value(access.getExpression());
    return read(array, index(access.getIndex()), access);
  }

  Atom read(Atom array, Atom index, Tree tree) {
    return body.calls()
        .syntax(Origin.Syntax.ARRAY_READ, List.of(array, index), componentOf(array), tree);
  }

  Atom write(Atom array, Atom index, Atom value, Tree tree) {
    Atom stored = body.conversions().convert(value, componentOf(array));
    body.calls()
        .syntax(Origin.Syntax.ARRAY_WRITE, List.of(array, index, stored), Scalar.VOID.type(), tree);
    return stored;
  }

  Atom length(Atom array, Tree tree) {
    return body.calls().syntax(Origin.Syntax.ARRAY_LENGTH, List.of(array), Scalar.INT.type(), tree);
  }

  Atom copy(Atom array, Tree tree) {
    return body.calls().syntax(Origin.Syntax.ARRAY_CLONE, List.of(array), array.type(), tree);
  }

  private static Term componentOf(Atom array) {
    return CoreTypes.componentOf(array.type()).orElseThrow();
  }
}
