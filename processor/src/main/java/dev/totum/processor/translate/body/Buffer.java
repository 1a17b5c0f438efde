package dev.totum.processor.translate.body;

import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.translate.flow.Atom;
import java.util.List;
import java.util.stream.Stream;

/** A collection that an inlined stream operation fills. */
record Buffer(Body body, Atom container, Tree tree) {
  static Buffer create(Body body, String type, Term element, Tree tree) {
    Term boxed =
        element instanceof Term.ScalarType(Scalar scalar) ? body.types().box(scalar) : element;
    return new Buffer(
        body,
        body.library().call(type, "new()", body.types().named(type, boxed), tree, List.of()),
        tree);
  }

  /** Gives whether the element was new to it. */
  Atom add(Atom element) {
    return call("add(Object)", element);
  }

  Atom call(String member, Atom... arguments) {
    String type =
        body.types().element(container.type()).orElseThrow().getQualifiedName().toString();
    return body.library()
        .call(
            type,
            member,
            null,
            tree,
            Stream.concat(Stream.of(container), Stream.of(arguments)).toList());
  }
}
