"""How a class and its questions did: pure functions on the records in `records`."""
