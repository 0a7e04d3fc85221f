package org.fastspread.app.http.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.fastspread.app.client.DatabaseException;

/** Answers every failure with a problem document. */
public final class ProblemResponses {
  private static final String RETRY_AFTER_SECONDS = "5";
  private static final Logger LOG = Logger.getLogger(ProblemResponses.class.getName());

  private ProblemResponses() {}

  public static void register(JavalinConfig config) {
    config.routes.exception(Exception.class, ProblemResponses::answer);
    config.routes.exception(HttpResponseException.class, ProblemResponses::answer);
    config.router.javaLangErrorHandler(
        (response, error) -> {
          LOG.log(Level.SEVERE, "A request failed.", error);
          response.setStatus(HttpStatus.INTERNAL_SERVER_ERROR.getCode());
        });
    config.jetty.modifyServer(server -> server.setErrorHandler(ProblemResponses::answerMalformed));
  }

  private static void answer(Exception failure, Context context) {
    HttpProblem problem = problemOf(failure, context);
    if (context.res().isCommitted()) {
      // Part of the answer is gone. A broken connection tells the client that it is not whole.
      ServletContextRequest.getServletContextRequest(context.req())
          .getServletChannel()
          .abort(failure);
      return;
    }
    context.res().resetBuffer();
    context.removeHeader(Header.CONTENT_DISPOSITION);
    switch (problem.status()) {
      case UNAUTHORIZED -> {
        // A script gets no challenge, since the browser would answer it with a dialog of its own.
        if (context.header("X-Requested-With") == null) {
          context.header(Header.WWW_AUTHENTICATE, "Basic realm=\"fastspread\", charset=\"UTF-8\"");
        }
      }
      case TOO_MANY_REQUESTS, SERVICE_UNAVAILABLE ->
          context.header(Header.RETRY_AFTER, RETRY_AFTER_SECONDS);
      default -> {}
    }
    context.status(problem.status()).contentType(HttpProblem.CONTENT_TYPE);
    context.result(problem.document().put("instance", context.path()).toString().getBytes(UTF_8));
  }

  private static HttpProblem problemOf(Exception failure, Context context) {
    if (failure instanceof HttpProblem problem) {
      return problem;
    } else if (failure instanceof HttpResponseException refusal) {
      return routing(refusal, context);
    } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      return new HttpProblem(HttpStatus.BAD_REQUEST, "The request broke off before its end.");
    }
    HttpProblem problem =
        failure instanceof DatabaseException refusal
            ? HttpProblem.of(refusal)
            : HttpProblem.internal();
    if (problem.status() == HttpStatus.INTERNAL_SERVER_ERROR) {
      LOG.log(Level.SEVERE, context.method() + " " + context.path() + " failed.", failure);
    }
    return problem;
  }

  private static HttpProblem routing(HttpResponseException refusal, Context context) {
    HttpStatus status = HttpStatus.forStatus(refusal.getStatus());
    if (status == HttpStatus.METHOD_NOT_ALLOWED) {
      String allowed = String.join(", ", refusal.getDetails().values());
      context.header(Header.ALLOW, allowed);
      return new HttpProblem(
          status, "This route takes " + allowed + ", not " + context.method() + ".");
    }
    return status == HttpStatus.NOT_FOUND
        ? new HttpProblem(
            status, "There is no route " + context.path() + ". /docs lists the routes.")
        : new HttpProblem(status, status.getMessage() + ".");
  }

  /** For what Jetty refuses before any route sees it. */
  private static boolean answerMalformed(Request request, Response response, Callback callback) {
    HttpStatus status = HttpStatus.forStatus(response.getStatus());
    HttpProblem problem =
        status.isServerError()
            ? new HttpProblem(status, status.getMessage() + ".")
            : new HttpProblem(
                status,
                "The request is malformed: " + request.getAttribute(ErrorHandler.ERROR_MESSAGE));
    response.getHeaders().put(Header.CONTENT_TYPE, HttpProblem.CONTENT_TYPE);
    response.write(true, ByteBuffer.wrap(problem.document().toString().getBytes(UTF_8)), callback);
    return true;
  }
}
