package eu.ownfunds.arithmetic;

/** An amount or rate that remembers the operation that gave it. */
public interface Worked {
    Operation operation();
}
