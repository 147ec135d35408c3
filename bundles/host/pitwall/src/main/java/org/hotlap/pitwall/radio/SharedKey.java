package org.hotlap.pitwall.radio;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.hotlap.api.BadInputException;
import org.hotlap.files.TextFile;

/** The secret that both ends of the radio share. */
public final class SharedKey {
    /** The bytes of HMAC-SHA256 that a packet carries. */
    static final int TAG_BYTES = 16;

    private static final int LEAST_LENGTH = 32;
    private static final String ALGORITHM = "HmacSHA256";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String secret;

    private SharedKey(String secret) {
        this.secret = secret;
    }

    public static SharedKey random() {
        byte[] bytes = new byte[LEAST_LENGTH];
        RANDOM.nextBytes(bytes);
        return new SharedKey(HexFormat.of().formatHex(bytes));
    }

    /** The key in a text; {@code source} is what messages call it. */
    public static SharedKey of(String text, Object source) {
        if (text.strip().length() < LEAST_LENGTH) {
            throw new BadInputException(source + ": a key has at least " + LEAST_LENGTH
                    + " characters. Make one with: openssl rand -hex 32");
        }
        return new SharedKey(text.strip());
    }

    public static SharedKey read(Path file) {
        return of(TextFile.read(file, 1), file);
    }

    public String text() {
        return secret;
    }

    /** A number that names one run of one end, and that nobody can foresee. */
    static long identity() {
        return RANDOM.nextLong();
    }

    byte[] tag(byte[] bytes, int length) {
        try {
            var mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), ALGORITHM));
            mac.update(bytes, 0, length);
            return Arrays.copyOf(mac.doFinal(), TAG_BYTES);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
