package dev.totum.processor.translate;

import com.sun.source.tree.Tree;
import dev.totum.kernel.core.Claim;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Refinements;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.limit.Budget;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.diagnostics.Wording;
import dev.totum.processor.origin.Holder;
import dev.totum.processor.read.Complaint;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.read.Written;
import dev.totum.processor.translate.body.Functions;
import dev.totum.processor.translate.contract.Contracts;
import dev.totum.processor.translate.contract.Placement;
import dev.totum.processor.translate.declare.Catalog;
import dev.totum.processor.translate.declare.Definition;
import dev.totum.processor.translate.declare.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Translates the annotated definitions, and whatever they turn out to need. */
public final class Translator {
  private final TypedProgram program;
  private final Catalog catalog;
  private final Set<Refusal> refusals = new LinkedHashSet<>();
  private final Set<Refusal> reported = new HashSet<>();
  private final Map<TypeElement, List<Span>> checkedSpans = new HashMap<>();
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
            .filter(
                holder ->
                    !holder.functions().isEmpty()
                        || !holder.dataTypes().isEmpty()
                        || Hierarchy.withMembers(holder.type()).stream()
                            .anyMatch(Mark.REFINEMENT::isOn))
            .toList();
    // Defining the observers can ask for more overrides, and those can build more values.
    Contracts contracts = new Contracts(catalog);
    do {
      catalog.nextPending().ifPresent(this::define);
      if (!catalog.hasPending()) {
        contracts.readAll();
      }
      if (!catalog.hasPending()) {
        catalog.observers().defineOpenObservers();
      }
    } while (catalog.hasPending());
    refusals.addAll(catalog.classInitialisers().refusals());
    refusals.addAll(catalog.applications().refusals());
    Refinements refinements = catalog.refinements().finish();
    refusals.addAll(catalog.refinements().refusals());
    refusals.addAll(contracts.refusals());
    List<Declaration> declarations =
        catalog.declarations().stream().map(contracts::attach).toList();
    for (TypeElement type : catalog.origins().typeElements()) {
      program
          .type(type)
          .flatMap(program.complaints()::errorInShapeOf)
          .map(this::doesNotCompile)
          .ifPresent(untyped::add);
    }
    return new Translation(
        new Program(declarations, refinements),
        catalog.origins(),
        holders,
        List.copyOf(refusals),
        untyped);
  }

  private Holder holder(TypeElement root) {
    List<Name> functions = new ArrayList<>();
    List<Name> dataTypes = new ArrayList<>();
    for (TypeElement type : Hierarchy.withMembers(root)) {
      if (Mark.isDataOrCodata(type)) {
        refusals.addAll(catalog.rules().objections(type));
        Name name = catalog.types().name(type);
        if (Mark.DATA.isOn(type)) {
          dataTypes.add(name);
        }
      } else if (Mark.PARTIAL.isOn(type)) {
        refusals.add(
            new Refusal(
                Code.DATA,
                program.span(type),
                "only a @Data type can be @Partial\nAdd @Data, or mark the methods one by one."));
      }
      catalog.refinements().readClass(type);
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        if (Mark.isChecked(method) && program.method(method).isPresent()) {
          functions.add(catalog.checked(method, "").name());
        }
        MarkRules.objection(method)
            .ifPresent(
                message ->
                    refusals.add(new Refusal(Code.UNSUPPORTED, program.span(method), message)));
      }
    }
    program.type(root).map(SizeClaims::misplaced).ifPresent(refusals::addAll);
    program.type(root).map(tree -> Placement.check(catalog, tree)).ifPresent(refusals::addAll);
    return new Holder(root, functions, dataTypes);
  }

  /** A function that is refused stays behind as a signature, so that its callers are checked. */
  private void define(Definition definition) {
    Element element = definition.element();
    Written<Tree> written =
        program
            .declaration(element)
            .or(() -> program.declaration(Hierarchy.owner(element)))
            .orElseThrow();
    Signature signature = definition.signature();
    catalog.add(signature.external(Model.readsOnly(false)));
    Optional<Complaint> error = program.complaints().errorOf(written);
    if (error.isPresent()) {
      (program.complaints().lacksEvaluator(error.get()) ? refusals : untyped)
          .add(doesNotCompile(error.get()));
      return;
    }
    if (program.libraries().isOutdated(element, written.span())) {
      refusals.add(
          new Refusal(
              Code.EFFECT,
              written.span(),
              "%s was compiled against other versions of what it uses, so its check no longer holds\nCompile %s again."
                  .formatted(
                      signature.name(), program.elements().getOutermostTypeElement(element))));
      return;
    }
    Optional<VariableElement> constant = program.libraries().outdatedConstantIn(written);
    if (constant.isPresent()) {
      refusals.add(
          new Refusal(
              Code.EFFECT,
              written.span(),
              "%s uses %s.%s, which was compiled to another value than its source now gives\n"
                      .formatted(
                          signature.name(),
                          Hierarchy.owner(constant.get()).getSimpleName(),
                          constant.get())
                  + "Compile that class again, and those that the constant is computed from."));
      return;
    }
    List<Refusal> found =
        new ArrayList<>(
            program.complaints().in(written).stream().map(Translator::unchecked).toList());
    try {
      boolean internal = isInternal(element, written);
      Set<Declaration.Trait> traits = new Traits(program).of(definition, written, internal);
      List<Claim> claims = new ArrayList<>(SizeClaims.of(catalog, definition, written, found));
      List<Declaration.Decrease> measure =
          new Measures(catalog, definition, written, found).translate();
      Functions.translate(catalog, definition, written, internal, found)
          .ifPresent(
              body ->
                  catalog.add(signature.function(body, written.span(), measure, traits, claims)));
    } catch (Budget.Exhausted exhausted) {
      found.add(
          Wording.limitReached(
              written.span(), signature.name(), exhausted.limit(), exhausted.allowed()));
    } catch (RuntimeException bug) {
      found.add(Refusal.internal(written.span(), bug));
    }
    // An initialiser can be reached for two reasons, and one is enough.
    found.stream()
        .filter(reported::add)
        .forEach(refusal -> refusals.add(refusal.because(definition.reason())));
  }

  /** Whether a method is private, and its name is written nowhere but in checked methods. */
  private boolean isInternal(Element element, Written<Tree> written) {
    if (element.getKind() != ElementKind.METHOD
        || !element.getModifiers().contains(Modifier.PRIVATE)) {
      return false;
    }
    List<Span> checked =
        checkedSpans.computeIfAbsent(
            program.elements().getOutermostTypeElement(element),
            root ->
                Hierarchy.withMembers(root).stream()
                    .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
                    .filter(Mark::isChecked)
                    .flatMap(method -> program.method(method).stream())
                    .map(Written::span)
                    .toList());
    Span outermost = program.span(program.elements().getOutermostTypeElement(element));
    return program.mentions(element.getSimpleName().toString(), written.span().source()).stream()
        .filter(at -> outermost.start() <= at && at < outermost.end())
        .allMatch(at -> checked.stream().anyMatch(span -> span.start() <= at && at < span.end()));
  }

  private Refusal doesNotCompile(Complaint error) {
    if (program.libraries().contains(error.span())) {
      return new Refusal(
          Code.EFFECT,
          error.span(),
          "library code does not fit the classes of this compilation: "
              + error.summary()
              + "\nPut what the library needs on the class path, or compile it again.");
    }
    return new Refusal(
        Code.UNSUPPORTED,
        error.span(),
        "Totum cannot check code that needs generated code to compile: "
            + error.summary()
            + "\nCall the source method instead of an evaluator, or use a @Trusted method.");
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
