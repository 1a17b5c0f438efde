package dev.totum.processor;

import dev.totum.kernel.core.Refining.Refinement;
import dev.totum.kernel.core.Span;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.diagnostics.Reporter;
import dev.totum.processor.generate.Evaluator;
import dev.totum.processor.generate.Generator;
import dev.totum.processor.generate.Omission;
import dev.totum.processor.generate.flow.Reentries;
import dev.totum.processor.origin.Holder;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.LargeStack;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.translate.Translation;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.TypeElement;

/** Hands a round's evaluators to javac, with a note for each function that one leaves out. */
record EvaluatorFiles(Filer filer, Reporter reporter, TypedProgram typed, Translation translation) {
  private record Draft(
      Holder holder, String name, List<Omission> omitted, CompletableFuture<String> text) {}

  /** Takes the annotated classes as the user's compilation has them. */
  List<Refusal> write(Generator generator, List<TypeElement> annotated) throws IOException {
    Map<String, List<TypeElement>> originals =
        annotated.stream()
            .collect(Collectors.groupingBy(type -> type.getQualifiedName().toString()));
    List<Refusal> refusals = new ArrayList<>();
    List<Draft> drafts = new ArrayList<>();
    // Printing takes as long as generating, and needs nothing of javac's, so the two overlap.
    try (ExecutorService printer = Executors.newSingleThreadExecutor(LargeStack::thread)) {
      for (Holder holder : translation.holders()) {
        Span span = typed.span(holder.type());
        if (typed.isImplicit(holder.type())) {
          reporter.note(
              span, "the file is checked, but gets no evaluator, which could not name its class");
          continue;
        }
        try {
          Evaluator evaluator = generator.generate(holder);
          drafts.add(
              new Draft(
                  holder,
                  evaluator.name(),
                  evaluator.omitted(),
                  CompletableFuture.supplyAsync(evaluator::text, printer)));
        } catch (RuntimeException bug) {
          refusals.add(Refusal.internal(span, bug));
        }
      }
      for (Draft draft : drafts) {
        String name = draft.holder().type().getQualifiedName().toString();
        write(draft, originals.getOrDefault(name, List.of())).ifPresent(refusals::add);
      }
    }
    generator.reentries().forEach(this::note);
    return refusals;
  }

  private Optional<Refusal> write(Draft draft, List<TypeElement> originals) throws IOException {
    Span span = typed.span(draft.holder().type());
    try {
      String text = draft.text().join();
      try (Writer out =
          filer
              .createSourceFile(draft.name(), originals.toArray(TypeElement[]::new))
              .openWriter()) {
        out.write(text);
      }
      draft.omitted().forEach(this::note);
      return Optional.empty();
    } catch (FilerException taken) {
      return Optional.of(nameTaken(draft.holder(), span));
    } catch (CompletionException bug) {
      return Optional.of(Refusal.internal(span, Objects.requireNonNullElse(bug.getCause(), bug)));
    }
  }

  private void note(Reentries.Reentry reentry) {
    Span span = typed.span(reentry.source());
    if (!typed.libraries().contains(span)) {
      reporter.note(
          span,
          "%s recurses through %s.%s, so its evaluator uses the Java stack and can overflow it\nUse a loop, or a stream that is written as one expression from its collection to its result."
              .formatted(
                  reentry.source().getSimpleName(),
                  Hierarchy.owner(reentry.through()).getSimpleName(),
                  reentry.through().getSimpleName()));
    }
  }

  private void note(Omission omission) {
    var refinement =
        translation.program().refinements().find(omission.function(), Refinement.class);
    if (refinement.isPresent()) {
      reporter.note(
          refinement.get().span(),
          "is"
              + omission.function()
              + " is left out of the evaluator because "
              + omission.reason());
    } else if (translation.origins().callable(omission.function())
        instanceof Origin.Method method) {
      reporter.note(
          typed.span(method.element()),
          omission.function()
              + " is checked, but left out of the evaluator because "
              + omission.reason());
    }
  }

  private static Refusal nameTaken(Holder holder, Span span) {
    String name = holder.type().getSimpleName().toString();
    return new Refusal(
        Code.UNSUPPORTED,
        span,
        "Totum cannot generate %sEval, because a class of that name exists\nRename it, or rename %s."
            .formatted(name, name));
  }
}
