"""Plans and bounds for graphs with cycles, with numpy alone."""
