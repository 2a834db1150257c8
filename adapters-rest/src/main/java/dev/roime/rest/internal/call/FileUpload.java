package dev.roime.rest.internal.call;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roime.rest.internal.Spool;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** A body of files: one as it is, several as {@code multipart/form-data}. */
public final class FileUpload implements Spool.Content {
    private final Map<String, Spool.Content> files;

    /** Random, so that no file holds it. */
    private final String boundary = UUID.randomUUID().toString();

    FileUpload(Map<String, Spool.Content> files) {
        this.files = files;
    }

    /** A form whose first parts are these options. */
    public static FileUpload form(ObjectNode options, Map<String, Spool.Content> files) {
        Map<String, Spool.Content> parts = new LinkedHashMap<>();
        options.properties()
                .forEach(option -> parts.put(
                        option.getKey(),
                        out -> out.write(option.getValue().asText().getBytes(StandardCharsets.UTF_8))));
        parts.putAll(files);
        return new FileUpload(parts);
    }

    public String mediaType() {
        return files.size() == 1 ? "application/octet-stream" : "multipart/form-data; boundary=" + boundary;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        if (files.size() == 1) {
            files.values().iterator().next().writeTo(out);
            return;
        }
        for (Map.Entry<String, Spool.Content> file : files.entrySet()) {
            String name = "\"" + file.getKey() + "\"";
            write(
                    "--" + boundary + "\r\nContent-Disposition: form-data; name=" + name + "; filename=" + name
                            + "\r\n\r\n",
                    out);
            file.getValue().writeTo(out);
            write("\r\n", out);
        }
        write("--" + boundary + "--\r\n", out);
    }

    private static void write(String syntax, OutputStream out) throws IOException {
        out.write(syntax.getBytes(StandardCharsets.US_ASCII));
    }
}
