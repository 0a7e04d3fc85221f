package org.fastspread.core.batch;

/**
 * Numbered pieces of work, each a pure function of this object's immutable data and its index.
 *
 * <p>A batch may be copied to another JVM, and its results copied back. Both must therefore be made
 * of records, arrays, enums, strings, numbers, optionals, the JDK's collections, {@link Bulky} data
 * and {@link java.io.Serializable} classes: no lambda and no monitor. To give the same bits there,
 * the work takes logarithms, powers and the like from {@link StrictMath}, and never depends on the
 * order of a hash table or on what its worker did before.
 *
 * @param <R> the result of one piece
 */
public interface Batch<R> {
  /** A worker for one thread. It may keep scratch space from one piece to the next. */
  Worker<R> worker();

  /** How many results a thread may hold at a time. Give a few if a result covers every node. */
  default int backlog() {
    return 1024;
  }

  /** Does one piece after another. */
  interface Worker<R> {
    /** Does a piece, and calls the checkpoint, which throws to cancel, every few milliseconds. */
    R compute(long index, Runnable checkpoint);
  }
}
