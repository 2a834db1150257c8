package dev.roime.rest.internal.route;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.roime.application.RoimeException;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.stream.NamedOutput;
import dev.roime.formats.stream.SizeLimit;
import io.javalin.http.Context;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.http.HttpException;

/** The files in a request: one as the whole body, or several as the parts of a form, whose other parts are options. */
final class FileBody {
    private static final String FORM = "multipart/form-data";

    /** A part beyond this is kept in a temporary file, and cannot be an option. */
    private static final int MOST_IN_MEMORY = 1 << 16;

    private FileBody() {}

    /** @param receiver takes each file with its name, and must close it */
    static void receive(Context ctx, List<String> names, Options options, BiConsumer<String, InputFile> receiver) {
        if (!RequestBody.mediaType(ctx).equals(FORM)) {
            receiver.accept(names.get(0), InputFile.upload(RequestBody.upload(ctx), RequestBody.NAME));
            return;
        }
        Set<String> received = new HashSet<>();
        for (Part part : parts(ctx)) {
            String name = String.valueOf(part.getName());
            try (InputStream content = part.getInputStream()) {
                if (!names.contains(name)) {
                    addOption(part, content, names, options);
                } else if (received.add(name)) {
                    receiver.accept(name, InputFile.upload(content, "The " + name + " file"));
                } else {
                    throw new InvalidValueException(name, "is given twice. Send one such file.");
                }
            } catch (IOException e) {
                throw NamedOutput.temporaryFailure(e);
            }
        }
        if (!received.contains(names.get(0))) {
            throw new InvalidValueException(names.get(0), "is missing. " + shape(names));
        }
    }

    private static void addOption(Part part, InputStream content, List<String> names, Options options)
            throws IOException {
        String name = String.valueOf(part.getName());
        if (!options.takes(name) || part.getSize() > MOST_IN_MEMORY) {
            throw options.unknown(name, shape(names));
        }
        options.add(name, TextNode.valueOf(new String(content.readAllBytes(), StandardCharsets.UTF_8)));
    }

    /** Jetty deletes its copies of the parts when the request ends. */
    private static Collection<Part> parts(Context ctx) {
        RequestBody.check(ctx, SizeLimit.UPLOAD);
        long limit = SizeLimit.UPLOAD.bytes();
        ctx.attribute(
                ServletContextRequest.MULTIPART_CONFIG_ELEMENT,
                new MultipartConfigElement(System.getProperty("java.io.tmpdir"), limit, limit, MOST_IN_MEMORY));
        try {
            return ctx.req().getParts();
        } catch (IOException | ServletException | HttpException.RuntimeException e) {
            RequestBody.abandon(ctx);
            throw refusal(e);
        }
    }

    /** Jetty tells its causes apart only by their wording. */
    private static RoimeException refusal(Exception failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String reason = String.valueOf(cause.getMessage());
        if (reason.contains("max length exceeded") || reason.contains("max file size exceeded")) {
            return SizeLimit.UPLOAD.exceeded();
        }
        if (cause instanceof FileSystemException || cause.getClass() == IOException.class) {
            return NamedOutput.temporaryFailure((IOException) cause);
        }
        return new RoimeException(
                RoimeException.Kind.INVALID_INPUT, "The form is malformed or broke off: " + reason + ".", failure);
    }

    private static String shape(List<String> names) {
        return "Send a form with the files " + String.join(" and ", names) + ".";
    }
}
