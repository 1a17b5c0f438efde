package dev.totum.processor.translate.declare;

import javax.lang.model.element.Element;

/**
 * A method, a constructor or the initialiser of a field, which is to be translated and checked.
 *
 * @param reason a sentence on why, for the errors of a definition that the user did not mark
 */
public record Definition(Element element, Signature signature, String reason) {}
