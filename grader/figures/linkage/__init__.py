"""Random mechanisms, and the figure of any mechanism."""
