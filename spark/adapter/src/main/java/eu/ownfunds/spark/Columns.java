package eu.ownfunds.spark;

import eu.ownfunds.TextTable.Stored;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;

/** How a DataFrame holds its columns, and how they become texts. */
final class Columns {
    private Columns() {}

    static Stored storedAs(DataType type) {
        if (type instanceof StringType || type instanceof NullType) {
            return Stored.TEXT;
        } else if (type instanceof DoubleType) {
            return Stored.DOUBLE;
        } else if (type instanceof FloatType) {
            return Stored.FLOAT;
        } else if (type instanceof NumericType) {
            return Stored.EXACT;
        } else if (type instanceof BooleanType) {
            return Stored.FLAG;
        } else if (type instanceof DateType || type instanceof TimestampNTZType) {
            return Stored.DAY;
        }
        return type instanceof TimestampType ? Stored.INSTANT : Stored.OTHER;
    }

    /** A text that loses nothing, and that no setting of the session changes. */
    static Column asText(Stored stored, Column column) {
        return (stored == Stored.INSTANT ? functions.unix_micros(column) : column).cast(DataTypes.StringType);
    }
}
