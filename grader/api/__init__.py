"""What the commands and the portal do, as functions. `grader/__init__.py` names the public ones."""
