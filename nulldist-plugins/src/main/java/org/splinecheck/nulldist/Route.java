package org.splinecheck.nulldist;

import java.util.List;

/** One of the ways in which {@link Auto} finds p-values. It is prepared once per design. */
@FunctionalInterface
interface Route {
  /** Answers those of the open questions that it can, and leaves the rest to the next route. */
  void answer(List<Inquiry.Question> open, Inquiry inquiry);
}
