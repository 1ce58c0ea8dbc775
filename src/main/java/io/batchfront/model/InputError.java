package io.batchfront.model;

/**
 * One fault in what a user gave us.
 *
 * @param place the file and the line, JSON path or element; empty when the input as a whole is at fault
 * @param cause what was expected and what was found
 */
public record InputError(String place, String cause) {

    /** The same fault, seen from the file or field that contains its place. */
    public InputError within(String outer) {
        return new InputError(place.isEmpty() ? outer : outer + ", " + place, cause);
    }

    @Override
    public String toString() {
        return place.isEmpty() ? cause : place + ": " + cause;
    }
}
