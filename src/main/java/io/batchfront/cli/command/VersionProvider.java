package io.batchfront.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import picocli.CommandLine.IVersionProvider;

/** The version that the build writes into {@code batchfront-version.properties}. */
final class VersionProvider implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
        Properties build = new Properties();
        try (InputStream in = VersionProvider.class.getResourceAsStream("/batchfront-version.properties")) {
            if (in != null) {
                build.load(in);
            }
        }
        return new String[] {"batchfront " + build.getProperty("version", "(unpackaged)")};
    }
}
