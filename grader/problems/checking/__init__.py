"""Drawing a template many times, to find what would give a wrong mark or an unfair question."""
