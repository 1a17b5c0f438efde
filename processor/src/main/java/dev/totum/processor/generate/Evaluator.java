package dev.totum.processor.generate;

import com.palantir.javapoet.JavaFile;
import java.util.List;

/** The source of one {@code FooEval}, and the functions of {@code Foo} that it does not offer. */
public record Evaluator(JavaFile file, List<Omission> omitted) {}
