package purser.audit;

public enum Outcome {
    ATTEMPTED,
    DONE,
    REFUSED,
    FAILED
}
