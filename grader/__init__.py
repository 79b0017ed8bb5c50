"""Exercise generator and grader for courses on the theory of machines."""

__version__ = "0.1.0"
