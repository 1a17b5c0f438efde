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

  public enum Mode {
    TOTAL,
    /** Spends fuel. */
    PARTIAL,
    /** A copy of a partial function, whose calls are recorded in a derivation. */
    TRACED
  }

  private final Kind kind;
  private final Mode mode;
  private final Element source;
  private final TypeElement home;
  private final TypeMirror result;
  private final List<Local> parameters;
  private Statement body = new Statement.Unmatched();

  Routine(
      Kind kind,
      Mode mode,
      Element source,
      TypeElement home,
      List<Local> parameters,
      TypeMirror result) {
    this.kind = kind;
    this.mode = mode;
    this.source = source;
    this.home = home;
    this.parameters = parameters;
    this.result = result;
  }

  /** Another routine that this one's source gives rise to. */
  Routine helper(Kind otherKind, List<Local> otherParameters, TypeMirror otherResult) {
    return new Routine(otherKind, mode, source, home, otherParameters, otherResult);
  }

  public Mode mode() {
    return mode;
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
