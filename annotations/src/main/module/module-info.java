/** Totum's annotations, and the runtime that generated evaluators call. */
module dev.totum {
  exports dev.totum;
  exports dev.totum.runtime;
}
