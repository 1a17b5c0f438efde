package dev.totum.processor.origin;

import dev.totum.kernel.core.Name;
import java.util.List;
import javax.lang.model.element.TypeElement;

/**
 * A top-level class that holds checked definitions, itself or in classes nested in it.
 *
 * @param functions its {@code @Fun} methods in source order, refused ones included
 * @param dataTypes its {@code @Data} types in source order
 */
public record Holder(TypeElement type, List<Name> functions, List<Name> dataTypes) {}
