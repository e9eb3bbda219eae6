package eu.ownfunds.spark;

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

/** How a DataFrame holds a column. */
enum Stored {
    TEXT,
    /** An integer or a decimal. */
    EXACT,
    DOUBLE,
    FLOAT,
    FLAG,
    /** A date, or a timestamp without a zone. */
    DAY,
    /** A timestamp, whose day depends on a zone. */
    INSTANT,
    OTHER;

    static Stored of(DataType type) {
        if (type instanceof StringType || type instanceof NullType) {
            return TEXT;
        } else if (type instanceof DoubleType) {
            return DOUBLE;
        } else if (type instanceof FloatType) {
            return FLOAT;
        } else if (type instanceof NumericType) {
            return EXACT;
        } else if (type instanceof BooleanType) {
            return FLAG;
        } else if (type instanceof DateType || type instanceof TimestampNTZType) {
            return DAY;
        }
        return type instanceof TimestampType ? INSTANT : OTHER;
    }

    /** A text that loses nothing, and that no setting of the session changes. */
    Column asText(Column column) {
        return (this == INSTANT ? functions.unix_micros(column) : column).cast(DataTypes.StringType);
    }
}
