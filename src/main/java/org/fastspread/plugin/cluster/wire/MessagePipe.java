package org.fastspread.plugin.cluster.wire;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Messages over a process's standard input and output. Any thread may send, and one receives.
 *
 * <p>Each message starts with a mark, and whatever stands between messages is skipped: a start-up
 * script or the JVM itself may write to standard output too.
 */
public final class MessagePipe {
  private static final long MARK = 0xFA57_5B2E_AD00_FF01L;

  private final DataInputStream in;
  private final DataOutputStream out;

  public MessagePipe(InputStream in, OutputStream out) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.out = new DataOutputStream(new BufferedOutputStream(out));
  }

  public void send(DriverMessage message) throws IOException {
    byte[] bytes = Parcels.pack(message);
    synchronized (out) {
      out.writeLong(MARK);
      out.writeInt(bytes.length);
      out.write(bytes);
      out.flush();
    }
  }

  /** The next message, or null once the other process has closed the pipe or ended. */
  public @Nullable DriverMessage receive() throws IOException {
    try {
      long last = 0;
      while (last != MARK) {
        last = last << Byte.SIZE | in.readUnsignedByte();
      }
      byte[] bytes = new byte[in.readInt()];
      in.readFully(bytes);
      return (DriverMessage) Parcels.unpack(bytes);
    } catch (EOFException e) {
      return null;
    }
  }
}
