package io.batchfront.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.embedded.EmbeddedDatabase;
import io.batchfront.format.json.Json;
import io.batchfront.testing.service.Cluster;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.flywaydb.core.Flyway;

/** A database as its release's migrations and its rows. The embedded PostgreSQL comes without {@code pg_dump}. */
final class DatabaseDump {
    private static final String FILE = "database.json.gz";
    private static final String OUR_COLUMNS =
            "from information_schema.columns where table_schema = 'public' and table_name <> 'flyway_schema_history'";

    private DatabaseDump() {}

    static void save(Cluster cluster, Release release) throws SQLException, IOException {
        try (Connection database = connect(cluster);
                OutputStream out = new GZIPOutputStream(Files.newOutputStream(release.file(FILE)))) {
            ObjectNode dump =
                    Json.object().put("at", texts(database, "select now()").get(0));
            for (String table : texts(database, "select distinct table_name " + OUR_COLUMNS)) {
                String rows = texts(database, "select coalesce(json_agg(t), '[]') from " + table + " t")
                        .get(0);
                dump.withObjectProperty("tables").set(table, Json.read(rows, JsonNode.class));
            }
            out.write(Json.bytes(dump));
        }
    }

    /** Each table's rows, by its name. */
    static JsonNode tables(Release release) throws IOException {
        return read(release).get("tables");
    }

    /** As if the release had stopped a minute ago: its leases are over, and nothing is past its retention. */
    static void restore(Release release, Cluster cluster) throws SQLException, IOException {
        Flyway.configure()
                .dataSource(
                        url(cluster), EmbeddedDatabase.USER, cluster.servers().databasePassword())
                .locations("filesystem:" + release.file("migrations"))
                .load()
                .migrate();
        JsonNode dump = read(release);
        try (Connection database = connect(cluster);
                Statement statement = database.createStatement()) {
            // Puts off the foreign keys, so that the tables may come in any order.
            statement.execute("set session_replication_role = replica");
            for (var table : dump.get("tables").properties()) {
                try (PreparedStatement insert = database.prepareStatement(
                        "insert into %1$s overriding system value select * from json_populate_recordset(null::%1$s, ?::json)"
                                .formatted(table.getKey()))) {
                    insert.setString(1, table.getValue().toString());
                    insert.execute();
                }
            }
            for (String[] column : columns(database, "is_identity = 'YES'")) {
                statement.execute("select setval(pg_get_serial_sequence('%1$s', '%2$s'), max(%2$s)) from %1$s"
                        .formatted(column[0], column[1]));
            }
            for (String[] column : columns(database, "udt_name = 'timestamptz'")) {
                statement.execute("update %1$s set %2$s = now() - interval '1 minute' + (%2$s - '%3$s')"
                        .formatted(column[0], column[1], dump.get("at").asText()));
            }
        }
    }

    /** The table and the name of each. */
    private static List<String[]> columns(Connection database, String condition) throws SQLException {
        return texts(database, "select table_name || ' ' || column_name " + OUR_COLUMNS + " and " + condition).stream()
                .map(column -> column.split(" ", 2))
                .toList();
    }

    private static List<String> texts(Connection database, String query) throws SQLException {
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> texts = new ArrayList<>();
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
            return texts;
        }
    }

    private static JsonNode read(Release release) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(release.file(FILE)))) {
            return Json.MAPPER.readTree(in);
        }
    }

    private static Connection connect(Cluster cluster) throws SQLException {
        return DriverManager.getConnection(
                url(cluster), EmbeddedDatabase.USER, cluster.servers().databasePassword());
    }

    private static String url(Cluster cluster) {
        return "jdbc:" + cluster.environment().get("BATCHFRONT_DATABASE");
    }
}
