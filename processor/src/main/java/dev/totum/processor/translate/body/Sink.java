package dev.totum.processor.translate.body;

import dev.totum.processor.translate.flow.Atom;

/**
 * Takes a value and ends the current path. Each arm of a conditional hands its value to the sink
 * itself, which is what keeps a call in a returned arm a tail call.
 */
interface Sink {
  void accept(Atom value);
}
