package org.fastspread.core.batch;

import java.io.Serializable;

/**
 * Large immutable data that many batches share, such as a network. A cluster is sent each instance
 * once, whole, and keeps it for as long as this JVM does. Its class must not override {@code
 * equals}.
 */
public interface Bulky extends Serializable {}
