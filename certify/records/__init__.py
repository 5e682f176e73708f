"""A folder of the best known certificates: filling it, and reading it as a table."""
