package org.fastspread.app.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.ssl.SslHandler;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.function.Predicate;

/**
 * Refuses Bolt over WebSocket to foreign web pages. Browsers let any page open a WebSocket to any
 * port, and leave it to the server to check the {@code Origin} header, which Neo4j does not do. The
 * guard reads the first bytes of a connection and then leaves its pipeline.
 */
final class BoltOriginGuard extends ByteToMessageDecoder {
  private static final int MAX_HEAD_BYTES = 65_536;
  private static final int TLS_HANDSHAKE = 0x16;
  private static final int BYTES_THAT_TELL_THE_PROTOCOL = 5;
  private static final String ORIGIN = "origin:";
  private static final String REFUSAL =
      "HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\nConnection: close\r\n\r\n";

  private final Predicate<URI> allowed;
  private boolean refused;

  BoltOriginGuard(Predicate<URI> allowed) {
    this.allowed = allowed;
  }

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
    if (refused) {
      in.skipBytes(in.readableBytes());
    } else if (in.readableBytes() >= BYTES_THAT_TELL_THE_PROTOCOL) {
      switch (in.getByte(in.readerIndex())) {
        case 'G' -> checkUpgrade(context, in);
        case TLS_HANDSHAKE -> guardBehindTls(context, in);
        default -> context.pipeline().remove(this);
      }
    }
  }

  private void checkUpgrade(ChannelHandlerContext context, ByteBuf in) {
    String text = in.toString(ISO_8859_1);
    int end = text.indexOf("\r\n\r\n");
    if (end < 0 && text.length() <= MAX_HEAD_BYTES) {
      return;
    }
    if (end >= 0 && text.substring(0, end).lines().allMatch(this::isAcceptable)) {
      context.pipeline().remove(this);
    } else {
      refused = true;
      in.skipBytes(in.readableBytes());
      var unused =
          context
              .writeAndFlush(Unpooled.copiedBuffer(REFUSAL, ISO_8859_1))
              .addListener(ChannelFutureListener.CLOSE);
    }
  }

  private boolean isAcceptable(String header) {
    if (!header.regionMatches(true, 0, ORIGIN, 0, ORIGIN.length())) {
      return true;
    }
    try {
      return allowed.test(new URI(header.substring(ORIGIN.length()).strip()));
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /** Neo4j adds its TLS handler on seeing these bytes; the request comes out behind that. */
  private void guardBehindTls(ChannelHandlerContext context, ByteBuf in) {
    context.fireChannelRead(in.readRetainedSlice(in.readableBytes()));
    ChannelHandlerContext tls = context.pipeline().context(SslHandler.class);
    if (tls != null) {
      context.pipeline().addAfter(tls.name(), null, new BoltOriginGuard(allowed));
    }
    context.pipeline().remove(this);
  }
}
