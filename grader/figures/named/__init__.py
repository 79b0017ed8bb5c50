"""Figures of the mechanisms, machines and pairs that have names."""
