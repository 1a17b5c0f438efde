package dev.totum.processor.generate.flow;

import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** Code that becomes a method. Routines call each other, so a body is set after its routine. */
public final class Routine {
  public enum Kind {
    FUNCTION,
    LAMBDA,
    /** Cut out of a routine that was too large for one method. */
    PART
  }

  private final Kind kind;
  private final ExecutableElement source;
  private final TypeMirror result;
  private final List<Local> parameters;
  private Statement body = new Statement.Unmatched();

  Routine(Kind kind, ExecutableElement source, List<Local> parameters, TypeMirror result) {
    this.kind = kind;
    this.source = source;
    this.parameters = parameters;
    this.result = result;
  }

  public Kind kind() {
    return kind;
  }

  /** The method in which the user wrote it. */
  public ExecutableElement source() {
    return source;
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
