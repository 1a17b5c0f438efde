package dev.totum.processor.generate.flow;

import dev.totum.processor.read.Hierarchy;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Finds the Java classes and members that the code of a routine names. */
public final class Mentions {
  private final Set<Element> elements = new LinkedHashSet<>();

  private Mentions() {}

  public static Set<Element> of(Routine routine, Statement body) {
    var mentions = new Mentions();
    mentions.add(routine.result());
    routine.parameters().forEach(parameter -> mentions.add(parameter.type()));
    body.forEach(statement -> statement.binds().forEach(local -> mentions.add(local.type())));
    body.actions().forEach(mentions::add);
    return mentions.elements;
  }

  private void add(Action action) {
    switch (action) {
      case Action.Choose choose -> add(choose.type());
      case Action.IsInstance test -> add(test.type());
      case Action.ClassLiteral literal -> add(literal.named());
      case Action.Cast cast -> add(cast.type());
      case Action.OnArray array -> add(array.type());
      case Action.Release release -> {}
      case Action.Support call -> {}
      case Action.Load load -> {}
      case Action.Store store -> {}
      case Action.Concatenate concatenate -> {}
      case Action.Structural call -> {}
      case Action.Shared shared -> {}
      case Action.Component read -> elements.add(Hierarchy.owner(read.accessor()));
      case Action.ReadField read -> elements.add(read.field());
      case Action.Call call -> add(call.method());
      case Action.Invoke invoke -> invoke.routine().parameters().forEach(p -> add(p.type()));
      case Action.Apply apply -> elements.add(apply.type().element());
      case Action.Capture capture -> elements.add(capture.type().element());
      case Action.Nothing nothing -> {}
      case Action.Null nothing -> {}
      case Action.Constant constant -> {}
      case Action.Operate operate -> {}
    }
  }

  private void add(ExecutableElement method) {
    elements.add(method);
    method.getParameters().forEach(parameter -> add(parameter.asType()));
  }

  private void add(TypeMirror type) {
    if (type instanceof ArrayType array) {
      add(array.getComponentType());
    } else if (type instanceof DeclaredType declared) {
      elements.add(declared.asElement());
    }
  }
}
