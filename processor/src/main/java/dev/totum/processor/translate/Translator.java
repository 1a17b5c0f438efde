package dev.totum.processor.translate;

import com.sun.source.tree.MethodTree;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.origin.Holder;
import dev.totum.processor.read.Complaint;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.body.Functions;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.Signature;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Translates the annotated definitions, and whatever they turn out to need. */
public final class Translator {
  private final TypedProgram program;
  private final Catalog catalog;
  private final Set<Refusal> refusals = new LinkedHashSet<>();
  private final List<Refusal> untyped = new ArrayList<>();

  private Translator(TypedProgram program) {
    this.program = program;
    this.catalog = new Catalog(program);
  }

  public static Translation translate(TypedProgram program) {
    return new Translator(program).run();
  }

  private Translation run() {
    List<Holder> holders =
        program.roots().stream()
            .map(this::holder)
            .filter(holder -> !holder.functions().isEmpty() || !holder.dataTypes().isEmpty())
            .toList();
    for (var next = catalog.nextPending(); next.isPresent(); next = catalog.nextPending()) {
      define(next.get());
    }
    return new Translation(
        new Program(catalog.declarations()),
        catalog.origins(),
        holders,
        List.copyOf(refusals),
        untyped);
  }

  private Holder holder(TypeElement root) {
    List<Name> functions = new ArrayList<>();
    List<Name> dataTypes = new ArrayList<>();
    for (TypeElement type : Hierarchy.withMembers(root)) {
      if (Mark.DATA.isOn(type)) {
        refusals.addAll(catalog.rules().objections(type));
        dataTypes.add(catalog.types().name(type));
      }
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        if (Mark.isFun(method) && program.method(method).isPresent()) {
          functions.add(catalog.checked(method).name());
        }
      }
    }
    return new Holder(root, functions, dataTypes);
  }

  /** A function that is refused stays behind as a signature, so that its callers are checked. */
  private void define(ExecutableElement method) {
    Signature signature = catalog.signatures().of(method);
    Written<MethodTree> written = program.method(method).orElseThrow();
    Optional<Term> body = body(method, written);
    catalog.add(
        body.isPresent() ? signature.function(body.get(), written.span()) : signature.external());
  }

  private Optional<Term> body(ExecutableElement method, Written<MethodTree> written) {
    Span span = written.span();
    List<Complaint> complaints = program.complaintsIn(span);
    Optional<Complaint> error =
        complaints.stream().filter(c -> c.kind() == Complaint.Kind.ERROR).findFirst();
    if (error.isPresent()) {
      untyped.add(
          new Refusal(
              Code.UNSUPPORTED,
              error.get().span(),
              "Totum cannot check code that needs generated code to compile: "
                  + error.get().message().lines().findFirst().orElse("")
                  + "\nCall the source method instead of an evaluator, or use a @Trusted method."));
      return Optional.empty();
    }
    if (!Hierarchy.isStatic(method) || written.tree().getBody() == null) {
      refusals.add(
          new Refusal(
              Code.UNSUPPORTED,
              span,
              "Totum cannot check " + method.getSimpleName() + "\nMake it static, with a body."));
      return Optional.empty();
    }
    List<Refusal> found = new ArrayList<>(complaints.stream().map(Translator::unchecked).toList());
    try {
      return Functions.translate(catalog, method, written, found);
    } catch (RuntimeException bug) {
      found.add(Refusal.internal(span, bug));
      return Optional.empty();
    } finally {
      refusals.addAll(found);
    }
  }

  /** With a value that does not fit its type, a function could be passed to itself. */
  private static Refusal unchecked(Complaint complaint) {
    return new Refusal(
        Code.UNSUPPORTED,
        complaint.span(),
        "Totum cannot check an unchecked cast or a raw type, since it relies on Java's types\n"
            + "Write the type arguments out, or use a pattern instead of the cast.");
  }
}
