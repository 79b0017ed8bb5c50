"""Problem templates: their schema and expressions, drawing an instance, and checking a template."""
