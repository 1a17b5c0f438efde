package dev.totum.processor.generate.flow;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Code that becomes a method. Routines call each other, so a body is set after its routine. */
public final class Routine {
  public enum Kind {
    FUNCTION,
    /** Has no parameters and runs at most once; its result is kept. */
    CONSTANT,
    LAMBDA,
    /** Cut out of a routine that was too large for one method. */
    PART
  }

  private final Kind kind;
  private final Element source;
  private final TypeElement home;
  private final TypeMirror result;
  private final List<Local> parameters;
  private Statement body = new Statement.Unmatched();

  Routine(Kind kind, Element source, TypeElement home, List<Local> parameters, TypeMirror result) {
    this.kind = kind;
    this.source = source;
    this.home = home;
    this.parameters = parameters;
    this.result = result;
  }

  public Kind kind() {
    return kind;
  }

  /** The method, constructor or field in which the user wrote it. */
  public Element source() {
    return source;
  }

  /** The holder in whose evaluator it is written. */
  public TypeElement home() {
    return home;
  }

  public List<Local> parameters() {
    return parameters;
  }

  public TypeMirror result() {
    return result;
  }

  public Statement body() {
    return body;
  }

  void setBody(Statement body) {
    this.body = body;
  }
}
