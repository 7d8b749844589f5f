"""Results as tables, and those as whole files."""
