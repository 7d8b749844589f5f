"""A synthetic region that looks like a real one."""
